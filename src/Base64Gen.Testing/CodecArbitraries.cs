using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing;

/// <summary>FsCheck generators, with shrinkers, for properties of your own.</summary>
public static class CodecArbitraries
{
    /// <summary>Bytes to encode: mostly short, sometimes many vectors or lines long, and rich in runs of 0x00 and 0xFF.</summary>
    public static Arbitrary<byte[]> Data(Codec codec)
    {
        ArgumentNullException.ThrowIfNull(codec);
        return Arb.From(Seeded(random => RandomData(codec, random)), data => Shrink(data, simplest: (byte)0, 1));
    }

    /// <summary>Text that the codec accepts, including any aliases, skipped characters and missing padding that it allows.</summary>
    public static Arbitrary<string> ValidText(Codec codec)
    {
        ArgumentNullException.ThrowIfNull(codec);
        return Arb.From(Seeded(random => RandomValidText(codec, random)), text => ShrinkText(codec, text).Where(codec.IsValid));
    }

    /// <summary>Valid text after up to three edits, most of them near its end. Some of it is still valid.</summary>
    public static Arbitrary<string> NearlyValidText(Codec codec)
    {
        ArgumentNullException.ThrowIfNull(codec);
        Gen<string> texts = Seeded(random => TextEdits.Corrupt(RandomValidText(codec, random), new AlphabetFacts(codec), random));
        return Arb.From(texts, text => ShrinkText(codec, text));
    }

    private static Gen<T> Seeded<T>(Func<Random, T> make) => Gen.Choose(0, int.MaxValue - 1).Select(seed => make(new Random(seed)));

    private static byte[] RandomData(Codec codec, Random random)
    {
        const int LongestLines = 20_000;
        int severalLines = Math.Clamp(3 * codec.Alphabet.LineLength, 1200, LongestLines);
        int longest = random.Next(10) switch { < 3 => 12, < 7 => 100, < 9 => 500, _ => severalLines };
        byte[] data = new byte[random.Next(longest + 1)];
        random.NextBytes(data);
        if (random.Next(3) == 0)
        {
            int start = random.Next(2) * random.Next(data.Length + 1);
            data.AsSpan(start, random.Next(data.Length - start + 1)).Fill(random.Next(2) == 0 ? byte.MinValue : byte.MaxValue);
        }

        return data;
    }

    private static string RandomValidText(Codec codec, Random random) =>
        TextEdits.Loosen(codec.EncodeToString(RandomData(codec, random)), new AlphabetFacts(codec), random);

    private static IEnumerable<string> ShrinkText(Codec codec, string text) =>
        Shrink(text.ToCharArray(), simplest: (char)codec.Alphabet.Symbols[0], codec.Alphabet.GroupSymbols)
            .Select(characters => new string(characters));

    /// <summary>Cuts out ever smaller pieces, whole groups first so that the ending stays as it is, then simplifies each item.</summary>
    private static IEnumerable<T[]> Shrink<T>(T[] items, T simplest, int group)
        where T : IEquatable<T>
    {
        int groups = items.Length / group;
        IEnumerable<int> sizes = Enumerable.Range(0, 16).Select(halvings => group * (groups >> halvings)).Concat([4, 3, 2, 1]);
        foreach (int size in sizes.Where(size => size > 0).Distinct())
        {
            for (int start = 0; start + size <= items.Length; start += size)
                yield return [.. items[..start], .. items[(start + size)..]];
        }

        foreach (int index in Enumerable.Range(0, items.Length).Where(index => !items[index].Equals(simplest)))
            yield return [.. items[..index], simplest, .. items[(index + 1)..]];
    }
}
