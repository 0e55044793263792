// The fields that say how an exported figure looks.

import { PRINT_GROUNDS, PRINT_SIZES } from "../../print/options.ts";
import { Choice, Field, NumberInput, Toggle } from "../../ui/widgets.tsx";
import { choices, choose } from "./choices.ts";
import { GROUNDS } from "./pictures.ts";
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
      <Field label={words.ground}>
        {now.size === "screen" ? (
          <Choice
            options={GROUNDS.map((ground) => [ground, words.grounds[ground]])}
            value={now.screenGround}
            onChange={(screenGround) => choose({ screenGround })}
          />
        ) : (
          <Choice
            options={PRINT_GROUNDS.map((ground) => [ground, words.grounds[ground]])}
            value={now.ground}
            onChange={(ground) => choose({ ground, isGrey: now.isGrey && ground !== "dark" })}
          />
        )}
      </Field>
      <Toggle
        label={words.grey}
        isOn={now.isGrey}
        onChange={(isGrey) => choose({ isGrey, size: "print", ground: now.ground === "dark" ? "white" : now.ground })}
      />
      <Toggle label={words.legend} isOn={now.legend} onChange={(legend) => choose({ legend })} />
      <Toggle label={words.caption} isOn={now.caption} onChange={(caption) => choose({ caption })} />
    </>
  );
}
