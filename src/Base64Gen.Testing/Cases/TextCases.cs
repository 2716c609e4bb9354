using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>Texts for an id or a code to read, made from those that it writes.</summary>
/// <param name="facts">The declaration's constants.</param>
/// <param name="first">The written texts that every run tries.</param>
/// <param name="draw">Writes a random text.</param>
internal sealed class TextCases(AlphabetFacts facts, IReadOnlyList<string> first, Func<Random, string> draw)
{
    private const int VeryLong = 5000;

    /// <summary>Written texts, other spellings of them, and both after a few edits.</summary>
    public Cases<string> NearlyValid => new(
        first.Concat(first.Take(2).Append(first[^1]).SelectMany(Mistakes)).Distinct(),
        random => TextEdits.Corrupt(facts.Prefix + TextEdits.Loosen(facts.WithoutPrefix(draw(random)), facts, random), facts, random),
        text => Gens.ShrinkText(text, facts),
        Show.Input);

    /// <summary>Texts with one slip that their check symbols promise to catch. They are not shrunk, which would add other slips.</summary>
    public Cases<string> Mistyped => new([], random => Mistype(draw(random), random), _ => [], Show.Input);

    /// <summary>What people and programs commonly do to a text, and what a hand-written reader often lets through or trips over.</summary>
    private string[] Mistakes(string text)
    {
        string body = facts.WithoutPrefix(text);
        return
        [
            "",
            facts.Prefix,
            body,
            text.ToUpperInvariant(),
            text.ToLowerInvariant(),
            " " + text,
            text + " ",
            text + "\n",
            text + "\0",
            text + "=",
            text + "\u00E9",
            text + "\uD83D",
            text + body,
            text[..Math.Max(0, text.Length - 1)],
            facts.Prefix + facts.Symbols[0] + body,
            facts.Prefix + new string(facts.Symbols[^1], body.Length),
            text + new string(facts.Symbols[1], VeryLong),
        ];
    }

    /// <summary>ISO 7064 catches any wrong symbol, and in most forms any swap. CRC-32 is sure only of a wrong check symbol.</summary>
    private string Mistype(string text, Random random)
    {
        int radix = facts.Symbols.Length;
        bool isIso = facts.Has(AlphabetTraits.ChecksByIso7064);
        bool catchesSwaps = isIso && (facts.CheckSymbols == 2 || radix % 2 != 0);
        int[] symbols = [.. Enumerable.Range(0, text.Length).Skip(facts.Prefix.Length).Where(place => facts.ValueOf(text[place]) < radix)];
        int chosen = random.Next(isIso ? 0 : symbols.Length - facts.CheckSymbols, symbols.Length);
        int here = symbols[chosen];
        int before = symbols[Math.Max(0, chosen - 1)];

        char[] typed = text.ToCharArray();
        if (catchesSwaps && typed[here] != typed[before] && random.Next(2) == 0)
            (typed[before], typed[here]) = (typed[here], typed[before]);
        else
            typed[here] = facts.Symbols[(facts.ValueOf(typed[here]) + random.Next(1, radix)) % radix];
        return new string(typed);
    }
}
