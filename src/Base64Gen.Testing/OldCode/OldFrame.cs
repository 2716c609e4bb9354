using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>Works out what stands around the symbols of the old code's texts: a prefix, line breaks, padding or leading zeros.</summary>
internal sealed class OldFrame
{
    private readonly AlphabetFacts _facts;
    private readonly string[] _ours;
    private readonly List<string> _cures = [];

    /// <param name="facts">The declaration's constants.</param>
    /// <param name="id">Null for a codec.</param>
    /// <param name="texts">What each side writes for some inputs.</param>
    public OldFrame(AlphabetFacts facts, DeclaredId? id, (string Ours, string Old)[] texts)
    {
        _facts = facts;
        _ours = [.. texts.Select(pair => pair.Ours)];
        OldSymbols = [.. texts.Select(pair => pair.Old)];
        if (id is null)
            TakeLineBreaks();
        else
            TakePrefix();

        if (id is { Kind.IsInteger: true })
            CompareShortest();
        else if (!facts.Has(AlphabetTraits.Number | AlphabetTraits.Blocks))
            TakeEndings(isGuid: id is { Kind.IsGuid: true });
    }

    /// <summary>The old texts without their frame.</summary>
    public string[] OldSymbols { get; private set; }

    /// <summary>A sentence for each part of the frame that differs from the declaration's.</summary>
    public IReadOnlyList<string> Cures => _cures;

    /// <summary>Bodies may all start alike too, if the constructor allows few values. Ours show how far.</summary>
    private void TakePrefix()
    {
        char zero = _facts.Symbols[0];
        string common = CommonStart(OldSymbols);
        if (!common.StartsWith(_facts.Prefix, StringComparison.Ordinal) || common[_facts.Prefix.Length..].Trim(zero).Length > 0)
        {
            int inBody = _facts.WithoutPrefix(CommonStart(_ours)).Length;
            common = common[..Math.Max(0, common.Length - inBody)];
        }
        else
        {
            common = _facts.Prefix;
        }

        if (common != _facts.Prefix)
            _cures.Add($"The prefix differs: set Prefix = {Show.Text(common)}.");
        OldSymbols = [.. OldSymbols.Select(text => _facts.WithoutSkipped(text[common.Length..]))];
    }

    private void TakeLineBreaks()
    {
        string longest = OldSymbols.MaxBy(text => text.Length)!.TrimEnd('\r', '\n');
        int length = Math.Max(0, longest.IndexOfAny(['\r', '\n']));
        string separator = string.Concat(longest[length..].TakeWhile(character => character is '\r' or '\n'));
        if (length > 0 && (length != _facts.LineLength || separator != _facts.Separator))
            _cures.Add($"The lines differ: set LineLength = {length} and LineSeparator = {Show.Text(separator)}.");
        else if (length == 0 && _ours.Any(text => text.Contains('\n') || text.Contains('\r')))
            _cures.Add("The old code writes one line: set LineLength = 0.");
        OldSymbols = [.. OldSymbols.Select(text => _facts.WithoutSkipped(text.ReplaceLineEndings("")))];
    }

    private void CompareShortest()
    {
        int old = OldSymbols.Min(symbols => symbols.Length);
        int ours = _ours.Min(text => _facts.SymbolsOf(text).Length);
        bool areLongestAlike = OldSymbols.Max(symbols => symbols.Length) == Math.Max(old, _ours.Max(text => _facts.SymbolsOf(text).Length));
        if (old != ours && areLongestAlike)
            _cures.Add($"The leading zeros differ: set MinLength = {old - _facts.CheckSymbols}.");
    }

    /// <summary>Under <c>Bits</c> both sides write as many symbols, so whatever follows those is the old ending.</summary>
    private void TakeEndings(bool isGuid)
    {
        int[] counts = [.. _ours.Select(text => _facts.SymbolsOf(text).Length)];
        if (counts.Zip(OldSymbols).Any(pair => pair.Second.Length < pair.First))
            return;

        string[] ours = [.. _ours.Zip(counts, (text, count) => _facts.WithoutSkipped(_facts.WithoutPrefix(text))[count..])];
        string[] old = [.. OldSymbols.Zip(counts, (text, count) => text[count..])];
        if (CureForEndings(old) is not { } cure)
            return;

        if (!ours.SequenceEqual(old))
            _cures.Add(isGuid ? "The padding differs, and an id has none: read the old texts in a Fallback." : cure);
        OldSymbols = [.. OldSymbols.Zip(counts, (text, count) => text[..count])];
    }

    private static string? CureForEndings(string[] endings) => endings.SelectMany(ending => ending).Distinct().ToArray() switch
    {
        [] => "The old code writes no padding: set Padding = PaddingRule.Forbidden.",
        _ when endings.All(ending => ending is [>= '0' and <= '9']) =>
            "The old code writes a digit in place of padding: set Padding = PaddingRule.CountDigit.",
        ['='] => "The old code writes padding: set Padding = PaddingRule.Required.",
        [char other] => $"The old code writes other padding: set Padding = PaddingRule.Required and PaddingChar = {Show.Character(other)}.",
        _ => null,
    };

    private static string CommonStart(string[] texts) =>
        texts.Aggregate((common, text) => common[..common.AsSpan().CommonPrefixLength(text)]);
}
