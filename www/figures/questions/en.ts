export const en = {
  check: "Check",
  again: "Try again",
  another: "Another one",
  byNumber: "Point by its number",
  pick: "Pick",
  yours: "your answer",
  answer: "the answer",
};
