enum Answer {
  Denied = "denied",
}

const deny = () => () => Answer.Denied;

export default class Songs {
  @deny show(): string {
    return "open";
  }
}
