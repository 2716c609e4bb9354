using System.Numerics;
using Base64Gen.Generators.Model;
using static System.FormattableString;

namespace Base64Gen.Generators.Surface;

/// <summary>The regular expression for a written id or code, in the syntax that .NET, JavaScript and RE2 share.</summary>
internal static class TextPattern
{
    private const string Operators = @"\^$.|?*+()[]{}";
    private const string ClassOperators = @"\^-[]";

    public static string Of(TextLayout layout, Spec spec)
    {
        string symbols = layout switch
        {
            { Id: { IsGuid: true } id } => OneNumber(layout, spec, id.Bytes),
            { Bytes: { } bytes, GroupLength: 0 } when spec.Packing == Packing.Bits => OneNumber(layout, spec, bytes.BodyBytes),
            _ => Groups(layout, spec),
        };
        return $"^{Literal(layout.Prefix)}{symbols}{Literal(layout.Bytes?.Ending ?? "")}$";
    }

    private static string Groups(TextLayout layout, Spec spec)
    {
        string symbol = Class(spec.Symbols);
        if (layout.MinBodyLength < layout.MaxBodyLength)
            return VaryingGroups(layout, symbol);

        string group = $"(?:{Repeat(symbol, layout.GroupLength)}{Literal(layout.GroupSeparator)})";
        int last = layout.MaxSymbols - (layout.Separators * layout.GroupLength);
        if (!layout.NoLeadingZero)
            return Repeat(group, layout.Separators) + Repeat(symbol, last);

        string first = Class(spec.Symbols.Skip(1));
        if (layout.Separators == 0)
            return first + Repeat(symbol, last - 1);

        string firstGroup = first + Repeat(symbol, layout.GroupLength - 1) + Literal(layout.GroupSeparator);
        return firstGroup + Repeat(group, layout.Separators - 1) + Repeat(symbol, last);
    }

    private static string VaryingGroups(TextLayout layout, string symbol)
    {
        int fewest = layout.MinBodyLength + layout.CheckSymbols;
        if (layout.Separators == 0)
            return Invariant($"{symbol}{{{fewest},{layout.MaxSymbols}}}");

        string group = $"(?:{Repeat(symbol, layout.GroupLength)}{Literal(layout.GroupSeparator)})";
        return Invariant($"{group}{{{(fewest - 1) / layout.GroupLength},{layout.Separators}}}{symbol}{{1,{layout.GroupLength}}}");
    }

    /// <summary>The symbols can hold more than the bytes, so the first or the last of them takes only some values.</summary>
    private static string OneNumber(TextLayout layout, Spec spec, int bytes)
    {
        int others = layout.MaxBodyLength - 1;
        int choices = (int)(((BigInteger.One << (8 * bytes)) - 1) / BigInteger.Pow(spec.Radix, others)) + 1;
        bool hasLowSpareBits = spec is { Packing: Packing.Bits, LowFirst: false };
        int step = hasLowSpareBits ? spec.Radix / choices : 1;

        string symbol = Class(spec.Symbols);
        string partial = Class(Enumerable.Range(0, choices).Select(choice => spec.Symbols[choice * step]));
        if (partial == symbol)
            return Repeat(symbol, layout.MaxSymbols);
        if (spec is { Packing: Packing.Blocks, LowFirst: false })
            return partial + Repeat(symbol, others + layout.CheckSymbols);
        return Repeat(symbol, others) + partial + Repeat(symbol, layout.CheckSymbols);
    }

    private static string Repeat(string atom, int count) => count switch
    {
        0 => "",
        1 => atom,
        _ => Invariant($"{atom}{{{count}}}"),
    };

    private static string Literal(string text) => string.Concat(text.Select(character => Escape(character, Operators)));

    /// <summary>Only letters and digits form ranges, which keeps the rest plain to read.</summary>
    private static string Class(IEnumerable<char> symbols)
    {
        var runs = new List<string>();
        char previous = '\0';
        foreach (char symbol in symbols.OrderBy(symbol => symbol))
        {
            bool continuesRun = symbol == previous + 1 && char.IsLetterOrDigit(symbol) && char.IsLetterOrDigit(previous);
            if (continuesRun)
                runs[runs.Count - 1] += symbol;
            else
                runs.Add(symbol.ToString());
            previous = symbol;
        }

        return $"[{string.Concat(runs.Select(Run))}]";
    }

    private static string Run(string run) => run.Length switch
    {
        1 => Escape(run[0], ClassOperators),
        2 => run,
        _ => $"{run[0]}-{run[run.Length - 1]}",
    };

    private static string Escape(char character, string operators)
    {
        if (char.IsControl(character))
            return Invariant($"\\x{(int)character:X2}");
        return operators.Contains(character) ? "\\" + character : character.ToString();
    }
}
