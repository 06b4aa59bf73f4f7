import { useState } from "react";
import { createRoot } from "react-dom/client";

const KILOMETRES_PER_SECOND = 0.343;

function Thunder() {
  const [seconds, setSeconds] = useState(0);
  return (
    <>
      <h3>Thunder</h3>
      <p>A React counter. The lightning is {(seconds * KILOMETRES_PER_SECOND).toFixed(1)} km away.</p>
      <button type="button" onClick={() => setSeconds(seconds + 1)}>
        Seconds since the flash <output>{seconds}</output>
      </button>
    </>
  );
}

createRoot(document.querySelector("#thunder") as Element).render(<Thunder />);
