// A language for drawing with a turtle. The result is a list of commands, as turtle.ts describes them.

Program = _ @(@Command _)*

Command
  = "forward" _ distance:Number { return { type: "forward", distance }; }
  / "right" _ degrees:Number { return { type: "turn", degrees }; }
  / "left" _ degrees:Number { return { type: "turn", degrees: -degrees }; }
  / "repeat" _ times:Count _ "[" body:Program "]" { return { type: "repeat", times, body }; }
  / "include" _ file:File { return { type: "include", file }; }

Number "a number" = [0-9]+ ("." [0-9]+)? { return Number(text()); }

Count "a whole number" = [0-9]+ { return Number(text()); }

File "a file name in quotes" = '"' @$[^"\n]+ '"'

_ "white space" = ([ \t\n] / "#" [^\n]*)*
