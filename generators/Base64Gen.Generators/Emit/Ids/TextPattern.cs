using System.Numerics;
using Base64Gen.Generators.Model;
using static System.FormattableString;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>The regular expression for a written id or code, in the syntax that .NET, JavaScript and RE2 share.</summary>
internal static class TextPattern
{
    private const string Operators = @"\^$.|?*+()[]{}";
    private const string ClassOperators = @"\^-[]";

    public static string Of(TextFormat format, Spec spec)
    {
        string symbols = format.Id is { IsGuid: true } id ? GuidSymbols(format, spec, id) : Groups(format, Class(spec.Symbols));
        return $"^{Literal(format.Prefix)}{symbols}$";
    }

    private static string Groups(TextFormat format, string symbol)
    {
        if (format.MinBodyLength < format.MaxBodyLength)
            return Invariant($"{symbol}{{{format.MinBodyLength + format.CheckSymbols},{format.MaxSymbols}}}");

        string group = $"(?:{Repeat(symbol, format.GroupLength)}{Literal(format.GroupSeparator)})";
        int last = format.MaxSymbols - (format.Separators * format.GroupLength);
        return Repeat(group, format.Separators) + Repeat(symbol, last);
    }

    /// <summary>The digits hold more than 128 bits, so the one at one end cannot be every symbol.</summary>
    private static string GuidSymbols(TextFormat format, Spec spec, IdShape id)
    {
        int others = format.MaxBodyLength - 1;
        int choices = (int)(((BigInteger.One << (8 * id.Bytes)) - 1) / BigInteger.Pow(spec.Radix, others)) + 1;
        bool hasLowSpareBits = spec is { Packing: Packing.Bits, LowFirst: false };
        int step = hasLowSpareBits ? spec.Radix / choices : 1;

        string symbol = Class(spec.Symbols);
        string partial = Class(Enumerable.Range(0, choices).Select(choice => spec.Symbols[choice * step]));
        if (partial == symbol)
            return Repeat(symbol, format.MaxSymbols);
        if (spec is { Packing: Packing.Blocks, LowFirst: false })
            return partial + Repeat(symbol, others + format.CheckSymbols);
        return Repeat(symbol, others) + partial + Repeat(symbol, format.CheckSymbols);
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
