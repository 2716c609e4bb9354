using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>Tells whether two texts differ only in ways that their declaration is lenient about.</summary>
internal static class Spelling
{
    /// <summary>For a strict declaration, the two must be equal.</summary>
    public static bool IsSame(string read, string written, AlphabetFacts facts) =>
        read.StartsWith(facts.Prefix, facts.IgnoresPrefixCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        && Essence(facts.WithoutPrefix(read), facts).SequenceEqual(Essence(facts.WithoutPrefix(written), facts));

    /// <summary>The values of a text's characters, without those that may vary.</summary>
    private static List<int> Essence(string text, AlphabetFacts facts)
    {
        // A count digit may have no value, and then stands for itself.
        int Meaning(char character) => facts.ValueOf(character) == Marker.Invalid ? ~character : facts.ValueOf(character);

        List<int> values = [.. facts.WithoutSkipped(text).Select(Meaning)];
        if (facts.Has(AlphabetTraits.ReadsPadding) && !facts.Has(AlphabetTraits.NeedsPadding))
            values.RemoveAll(value => value == Marker.Padding);
        if (!facts.Has(AlphabetTraits.AllowsTrailingBits))
            return values;

        // A carry can reach any digit of a truncated block, and the check symbols follow from the digits.
        int inBody = facts.Has(AlphabetTraits.TruncatesLastBlock) ? (values.Count - facts.CheckSymbols) % facts.GroupSymbols : 1;
        int end = values.FindLastIndex(value => value != Marker.Padding) + (facts.Has(AlphabetTraits.CountDigit) ? 0 : 1);
        for (int place = Math.Max(0, end - inBody - facts.CheckSymbols); place < end; place++)
            values[place] = 0;
        return values;
    }
}
