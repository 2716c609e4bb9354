namespace Base64Gen.TestKit;

/// <summary>ISO 7064 as the documentation defines it.</summary>
public static class ReferenceIso7064
{
    /// <summary>The number that the check symbols spell.</summary>
    public static int Of(IEnumerable<int> values, int radix, int checks)
    {
        if (checks == 2)
        {
            int modulus = Modulus(radix);
            return modulus + 1 - (radix * values.Aggregate(0, (p, value) => radix * (p + value) % modulus) % modulus);
        }

        int product = radix % 2 == 0
            ? values.Aggregate(radix, (p, value) => 2 * (((p + value - 1) % radix) + 1) % (radix + 1))
            : values.Aggregate(0, (p, value) => 2 * (p + value) % radix);
        return (radix + 1 - product) % radix;
    }

    private static int Modulus(int radix) => radix switch
    {
        26 => 661,
        36 => 1271,
        _ => Enumerable.Range(2, (radix * radix) - 3).Last(number => Enumerable.Range(2, radix - 2).All(divisor => number % divisor != 0)),
    };
}
