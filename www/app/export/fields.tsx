// The fields that say how an exported figure looks.

import { PRINT_BACKGROUNDS, PRINT_SIZES } from "../../print/options.ts";
import { Choice, Field, NumberInput, Toggle } from "../../ui/widgets.tsx";
import { choices, choose } from "./choices.ts";
import { BACKGROUNDS } from "./pictures.ts";
import { words } from "./words.ts";

export function LookFields() {
  const now = choices.value;
  const range = (name: keyof typeof PRINT_SIZES) => ({ min: PRINT_SIZES[name].least, max: PRINT_SIZES[name].most });
  return (
    <>
      <Field label={words.size}>
        <Choice
          options={(["screen", "print"] as const).map((size) => [size, words.sizes[size]])}
          value={now.size}
          onChange={(size) => choose({ size, isGrey: now.isGrey && size === "print" })}
        />
      </Field>
      {now.size === "print" && (
        <>
          <Field label={words.width}>
            <NumberInput value={now.width} {...range("width")} onChange={(width) => choose({ width })} />
          </Field>
          <Field label={words.height}>
            <input
              type="number"
              step="any"
              placeholder={words.automatic}
              defaultValue={now.height ?? ""}
              {...range("height")}
              onChange={({ currentTarget: input }) =>
                input.reportValidity() && choose({ height: input.valueAsNumber || null })
              }
            />
          </Field>
          <Field label={words.type}>
            <NumberInput value={now.type} {...range("type")} onChange={(type) => choose({ type })} />
          </Field>
        </>
      )}
      <Field label={words.background}>
        {now.size === "screen" ? (
          <Choice
            options={BACKGROUNDS.map((background) => [background, words.backgrounds[background]])}
            value={now.screenBackground}
            onChange={(screenBackground) => choose({ screenBackground })}
          />
        ) : (
          <Choice
            options={PRINT_BACKGROUNDS.map((background) => [background, words.backgrounds[background]])}
            value={now.background}
            onChange={(background) => choose({ background, isGrey: now.isGrey && background !== "dark" })}
          />
        )}
      </Field>
      <Toggle
        label={words.grey}
        isOn={now.isGrey}
        onChange={(isGrey) =>
          choose({ isGrey, size: "print", background: now.background === "dark" ? "white" : now.background })
        }
      />
      <Toggle label={words.legend} isOn={now.legend} onChange={(legend) => choose({ legend })} />
      <Toggle label={words.caption} isOn={now.caption} onChange={(caption) => choose({ caption })} />
    </>
  );
}
