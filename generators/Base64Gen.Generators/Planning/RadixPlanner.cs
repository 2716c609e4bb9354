using System.Numerics;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.Radix;

namespace Base64Gen.Generators.Planning;

/// <summary>Derives the constants with which <c>Number</c> and <c>Blocks</c> convert a chunk of digits at a time.</summary>
internal static class RadixPlanner
{
    public static IEnumerable<PlanPart> Plan(Spec spec)
    {
        IEnumerable<BigInteger> allPowers = Enumerable.Range(0, 63).Select(exponent => BigInteger.Pow(spec.Radix, exponent));
        ulong[] powers = [.. allPowers.TakeWhile(power => power <= long.MaxValue).Select(power => (ulong)power)];
        ulong range = powers[powers.Length - 1];
        if (!KeepsChunksInAWord(range))
            throw new InvalidOperationException("Every radix up to 95 has a chunk that is safe.");

        BigInteger reciprocal = (BigInteger.One << 128) / range;
        ulong[] reciprocalHalves = [(ulong)(reciprocal & ulong.MaxValue), (ulong)(reciprocal >> 64)];

        // One is added because the logarithm may round down.
        ulong digitsPerByte = (ulong)Math.Round(Math.Log(256, spec.Radix) * (1 << Layout.RatioFractionBits)) + 1;
        yield return PlanPart.Of(Layout.ChunkDigits, "digits in a chunk, and its range", 8, [(ulong)powers.Length - 1, range]);
        yield return PlanPart.Of(Layout.Reciprocal, "reciprocal of the range", 8, reciprocalHalves);
        yield return PlanPart.Of(Layout.DigitsPerByte, "digits per byte", 8, [digitsPerByte]);
        yield return PlanPart.Of(Layout.Powers, "powers of the radix", 8, powers);
        if (spec.Packing == Packing.Blocks)
        {
            IEnumerable<ulong> digits = Enumerable.Range(0, spec.BlockBytes + 1).Select(bytes => (ulong)spec.LastBlockDigits(bytes));
            yield return PlanPart.Of(Layout.Powers + (8 * powers.Length), "digits for each size of block", 2, digits);
        }
    }

    /// <summary>
    /// The encoder leaves chunks unreduced. From a chunk of at most H, a step leaves under range * (1 + H / 2^64)
    /// and adds a carry of at most H * 2^56 / range. That must be at most H again, with room for the last carry.
    /// </summary>
    private static bool KeepsChunksInAWord(BigInteger range)
    {
        BigInteger most = ulong.MaxValue - 256;
        return range + (range * most >> 64) + ((most << 56) / range) + 2 <= most;
    }
}
