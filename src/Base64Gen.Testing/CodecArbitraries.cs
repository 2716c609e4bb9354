using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing;

/// <summary>FsCheck generators, with shrinkers, for properties of your own.</summary>
public static class CodecArbitraries
{
    /// <summary>The size that FsCheck gives its first case, in a run of 100.</summary>
    private const int FirstSize = 2;

    /// <summary>Bytes to encode: mostly short, sometimes many vectors or lines long, and rich in runs of 0x00 and 0xFF.</summary>
    public static Arbitrary<byte[]> Data(Codec codec)
    {
        AlphabetFacts facts = FactsOf(codec);
        return Arb.From(Gens.Seeded(random => DataCases.Draw(facts, random)), DataCases.Shrink);
    }

    /// <summary>Text that the codec accepts, including any aliases, skipped characters and missing padding that it allows.</summary>
    public static Arbitrary<string> ValidText(Codec codec)
    {
        AlphabetFacts facts = FactsOf(codec);
        Gen<string> texts = Gens.Seeded(random => RandomValidText(codec, facts, random));
        return Arb.From(texts, text => Gens.ShrinkText(text, facts).Where(codec.IsValid));
    }

    /// <summary>Valid text after up to three edits, most of them near its end. Some of it is still valid.</summary>
    public static Arbitrary<string> NearlyValidText(Codec codec)
    {
        AlphabetFacts facts = FactsOf(codec);
        Gen<string> texts = Gens.Seeded(random => TextEdits.Corrupt(RandomValidText(codec, facts, random), facts, random));
        return Arb.From(texts, text => Gens.ShrinkText(text, facts));
    }

    /// <summary>
    /// Ids or fixed-size bytes. The first cases are the edge values, such as zero and the greatest, and a failing value shrinks
    /// towards zero. It never gives a value that the type's constructor or <c>NonZero</c> refuses.
    /// </summary>
    /// <typeparam name="T">A struct that has an <see cref="EncodedIdAttribute"/> or an <see cref="EncodedBytesAttribute"/>.</typeparam>
    /// <exception cref="ArgumentException">The type has neither attribute.</exception>
    /// <exception cref="InvalidOperationException">The constructor refuses nearly every value.</exception>
    public static Arbitrary<T> Id<T>()
    {
        var id = DeclaredId.Of<T>();
        var values = new ValueCases(id);
        IReadOnlyList<BigInteger> edges = values.Extremes;

        // Going by the size, and not by a counter, lets FsCheck replay any one case.
        Gen<BigInteger> numbers = Gen.Sized(size => size < FirstSize + edges.Count
            ? Gen.Constant(edges[Math.Abs(size - FirstSize) % edges.Count])
            : Gens.Seeded(values.Draw));

        T Create(BigInteger number) => (T)id.Create(number);
        return Arb.From(numbers.Select(Create), failed => values.Shrink(id.NumberOf(failed!)).Select(Create));
    }

    private static AlphabetFacts FactsOf(Codec codec)
    {
        ArgumentNullException.ThrowIfNull(codec);
        return new(codec.Alphabet);
    }

    private static string RandomValidText(Codec codec, AlphabetFacts facts, Random random) =>
        TextEdits.Loosen(codec.EncodeToString(DataCases.Draw(facts, random)), facts, random);
}
