using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing;

/// <summary>What the generators of cases share.</summary>
internal static class Gens
{
    public static Gen<T> Seeded<T>(Func<Random, T> make) => Gen.Choose(0, int.MaxValue - 1).Select(seed => make(new Random(seed)));

    public static T Pick<T>(IReadOnlyList<T> choices, Random random) => choices[random.Next(choices.Count)];

    public static byte[] Bytes(int length, Random random)
    {
        byte[] bytes = new byte[length];
        random.NextBytes(bytes);
        return bytes;
    }

    public static IEnumerable<string> ShrinkText(string text, AlphabetFacts facts) =>
        Shrink(text.ToCharArray(), simplest: facts.Symbols[0], facts.GroupSymbols).Select(characters => new string(characters));

    /// <summary>Cuts out each piece, and then simplifies each.</summary>
    public static IEnumerable<T[]> Shrink<T>(T[] items, T simplest, int group)
        where T : IEquatable<T> =>
        Pieces(items.Length, group)
            .Select(T[] (piece) => [.. items[..piece.Start], .. items[piece.End..]])
            .Concat(Simplify(items, simplest, group));

    /// <summary>Fills each piece with the simplest item.</summary>
    public static IEnumerable<T[]> Simplify<T>(T[] items, T simplest, int group)
        where T : IEquatable<T> =>
        Pieces(items.Length, group)
            .Where(piece => items.AsSpan(piece).ContainsAnyExcept(simplest))
            .Select(T[] (piece) => [.. items[..piece.Start], .. items[piece].Select(_ => simplest), .. items[piece.End..]]);

    /// <summary>Ever smaller pieces. Whole groups come first, since cutting those out leaves the ending as it is.</summary>
    private static IEnumerable<Range> Pieces(int length, int group)
    {
        IEnumerable<int> sizes = Enumerable.Range(0, 16).Select(halvings => group * ((length / group) >> halvings)).Concat([4, 3, 2, 1]);
        return from size in sizes.Where(size => size > 0).Distinct()
               from index in Enumerable.Range(0, length / size)
               select new Range(index * size, (index + 1) * size);
    }
}
