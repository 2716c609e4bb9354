using System.Text;
using Base64Gen.CompilerServices;
using static Base64Gen.Testing.Gens;

namespace Base64Gen.Testing;

/// <summary>Random changes to encoded text.</summary>
internal static class TextEdits
{
    /// <summary>Respells a text in ways that its codec accepts.</summary>
    public static string Loosen(string text, AlphabetFacts facts, Random random)
    {
        if (facts.Has(AlphabetTraits.ReadsPadding) && !facts.Has(AlphabetTraits.NeedsPadding) && random.Next(2) == 0)
        {
            text = facts.Has(AlphabetTraits.WritesPadding)
                ? text.Replace(facts.PaddingChar.ToString(), "", StringComparison.Ordinal)
                : text + facts.PaddingFor(text);
        }

        ILookup<int, char> spellings = Enumerable.Range(0, 128).Select(code => (char)code).ToLookup(facts.ValueOf);
        char[] skipped = [.. spellings[Marker.Skipped]];
        double skipRate = skipped.Length == 0 ? 0 : Pick([0, 0, 0.02, 0.5, 0.9], random);
        var loose = new StringBuilder();
        for (int i = 0; i <= text.Length; i++)
        {
            while (random.NextDouble() < skipRate)
                loose.Append(Pick(skipped, random));
            if (i == text.Length)
                break;

            bool isCountDigit = i == text.Length - 1 && facts.Has(AlphabetTraits.CountDigit);
            int value = facts.ValueOf(text[i]);
            loose.Append(isCountDigit || value == Marker.Invalid ? text[i] : Pick([.. spellings[value]], random));
        }

        return loose.ToString();
    }

    public static string Corrupt(string text, AlphabetFacts facts, Random random)
    {
        for (int edits = random.Next(4); edits > 0; edits--)
        {
            int at = random.Next(2) == 0 ? random.Next(text.Length + 1) : Math.Max(0, text.Length - random.Next(4));
            int after = Math.Min(at + 1, text.Length);
            text = random.Next(6) switch
            {
                0 => text[..at],
                1 => text[..at] + text[after..],
                2 => text[..at] + Stranger(facts, random) + text[at..],
                3 => text + text[at..],
                _ => text[..at] + Stranger(facts, random) + text[after..],
            };
        }

        return text;
    }

    /// <summary>Often a character that a careless decoder would take for a symbol, by dropping its high bit or high byte.</summary>
    private static char Stranger(AlphabetFacts facts, Random random)
    {
        char symbol = facts.Symbols[random.Next(facts.Symbols.Length)];
        return random.Next(10) switch
        {
            < 4 => symbol,
            4 => facts.PaddingChar,
            5 => (char)('0' + random.Next(10)),
            6 => (char)(symbol | 0x80),
            7 => (char)(symbol | (random.Next(1, 256) << 8)),
            _ => (char)random.Next(128),
        };
    }
}
