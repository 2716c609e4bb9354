using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Warns of symbols that make a valid alphabet, but probably not the one that was meant.</summary>
internal static class TypoChecks
{
    /// <summary>A written <c>Packing</c> shows that the user has counted the symbols.</summary>
    public static IEnumerable<Problem> Check(Spec spec, Arguments arguments)
    {
        if (arguments.Alphabet.Value is not string symbols || arguments.Has(nameof(Spec.Packing)))
            yield break;

        if ((AsPresetName(symbols) ?? AsKnownAlphabet(symbols)) is { } typo)
        {
            string silence = $"If you mean these {spec.Radix} symbols, write Packing = Packing.{spec.Packing}";
            yield return ProblemKind.LikelyTypo.At(arguments.Alphabet.Place, $"{typo}. {silence}");
        }
    }

    private static string? AsPresetName(string symbols)
    {
        string name = string.Concat(symbols.Where(character => character is not ('-' or '_' or ' ')));
        return Presets.All
            .Where(preset => string.Equals(name, preset.ToString(), StringComparison.OrdinalIgnoreCase))
            .Select(preset => $"A string is the symbols themselves, not a preset's name; write Preset.{preset}, without quotes")
            .FirstOrDefault();
    }

    private static string? AsKnownAlphabet(string symbols)
    {
        // A known alphabet is no typo, even if it is one symbol short of another, as shortuuid's is of Base58.
        if (KnownAlphabets.All.Any(known => known.Symbols == symbols))
            return null;

        foreach (KnownAlphabet known in KnownAlphabets.All)
        {
            if (IndexOfExtra(symbols, known.Symbols) is int added)
            {
                string advice = symbols[added] == '=' ? "padding is not a symbol, so remove it" : "remove it";
                return Describe(known, "with", symbols, added, advice);
            }

            if (IndexOfExtra(known.Symbols, symbols) is int lost)
                return Describe(known, "without", known.Symbols, lost, "put it back");
        }

        return null;
    }

    private static string Describe(KnownAlphabet known, string with, string longer, int index, string advice)
    {
        string difference = FormattableString.Invariant($"{with} {Problem.Show(longer[index])} at index {index}");
        return $"These are the symbols of {known.Name} {difference}, so they give other texts; {advice}";
    }

    /// <summary>If removing one character from the longer string gives the shorter, the index of that character.</summary>
    private static int? IndexOfExtra(string longer, string shorter)
    {
        if (longer.Length != shorter.Length + 1)
            return null;

        int index = 0;
        while (index < shorter.Length && longer[index] == shorter[index])
            index++;
        return longer.Remove(index, 1) == shorter ? index : null;
    }
}
