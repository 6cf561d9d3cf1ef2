/** Complex numbers, for dispersion relations. */

type Operand = Complex | number;

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number = 0,
  ) {}

  get size(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  plus(z: Operand): Complex {
    return typeof z === "number"
      ? new Complex(this.re + z, this.im)
      : new Complex(this.re + z.re, this.im + z.im);
  }

  minus(z: Complex): Complex {
    return new Complex(this.re - z.re, this.im - z.im);
  }

  times(z: Operand): Complex {
    if (typeof z === "number") return new Complex(this.re * z, this.im * z);
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  over(z: Complex): Complex {
    return this.times(new Complex(z.re, -z.im)).times(1 / (z.re * z.re + z.im * z.im));
  }

  /** The root whose real part is not negative. */
  sqrt(): Complex {
    const angle = Math.atan2(this.im, this.re) / 2;
    return new Complex(Math.cos(angle), Math.sin(angle)).times(Math.sqrt(this.size));
  }
}
