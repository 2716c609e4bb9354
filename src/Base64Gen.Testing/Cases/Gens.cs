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

    /// <summary>Cuts out ever smaller pieces, whole groups first so that the ending stays as it is, then simplifies each item.</summary>
    public static IEnumerable<T[]> Shrink<T>(T[] items, T simplest, int group)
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
