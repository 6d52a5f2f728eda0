/** What a quiet source waits for. */
export class Gate {
  open: () => void;
  fail: () => void;
  passed: Promise<void>;

  constructor() {
    this.passed = new Promise((resolve, reject) => {
      this.open = resolve;
      this.fail = () => reject(new Error("lost"));
    });
  }
}
