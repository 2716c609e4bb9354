using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Tests;

/// <summary>Makes up the arguments of a valid attribute.</summary>
internal static class RandomDeclaration
{
    public static readonly string Printable = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Next(Random random)
    {
        bool Maybe() => random.Next(3) == 0;
        Packing packing = random.GetItems([Packing.Bits, Packing.Bits, Packing.Bits, Packing.Blocks, Packing.Blocks, Packing.Number], 1)[0];
        bool ignoreCase = Maybe();
        char[] pool = [.. Printable.Where(character => !(ignoreCase && char.IsAsciiLetterLower(character)))];
        int radix = packing == Packing.Bits ? random.GetItems([2, 4, 8, 16, 32, 32, 64, 64, 64], 1)[0] : random.Next(2, pool.Length + 1);

        // A few long runs suit the range and hash strategies; runs of one character defeat them.
        char[][] runs = [.. pool.Chunk(random.GetItems([1, 9, 16, 27], 1)[0])];
        random.Shuffle(runs);
        var rules = new ReferenceSpec(string.Concat(runs.SelectMany(run => run).Take(radix))) { Packing = packing, IgnoreCase = ignoreCase };

        // Digits are left alone, as they may be count digits.
        char[] spare = [.. pool.Except(rules.Symbols).Where(character => !char.IsAsciiDigit(character) && character != '='), .. "\0\t\n\r\u001B\u007F"];
        random.Shuffle(spare);
        var unused = new Stack<char>(spare);
        string Take(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => unused.Pop()));

        if (packing == Packing.Bits)
        {
            rules.Padding = (PaddingRule)random.Next(5);
            rules.AllowTrailingBits = Maybe();
            if (rules.Padding is not (PaddingRule.Forbidden or PaddingRule.CountDigit))
                rules.PaddingChar = spare.FirstOrDefault(character => !char.IsControl(character), '=');
            rules.Padding = rules.Padding != PaddingRule.CountDigit && rules.Symbols.Contains(rules.PaddingChar) ? PaddingRule.Forbidden : rules.Padding;
            unused = new(spare.Where(character => character != rules.PaddingChar));
        }

        rules.BlockBytes = packing != Packing.Blocks ? 0 : Maybe() ? 2 : random.Next(1, Maybe() ? 10 : 65);
        rules.LowFirst = packing != Packing.Number && Maybe();
        rules.TruncateLastBlock = packing == Packing.Blocks && !rules.LowFirst && !Maybe();
        rules.AllowTrailingBits |= rules.TruncateLastBlock && Maybe();
        rules.Ignore = Take(Maybe() ? 2 : 0);
        rules.AliasFrom = Take(Maybe() ? 1 : 0);
        rules.AliasTo = rules.Symbols.Substring(random.Next(radix), rules.AliasFrom.Length);
        if (packing != Packing.Number && Maybe())
            (rules.LineLength, rules.LineSeparator) = (new ReferenceCodec(rules).Group * random.Next(1, 40), Take(random.Next(1, 4)));

        return Literal(rules.Symbols) + string.Concat(typeof(ReferenceSpec).GetProperties().Where(option => option.Name != nameof(ReferenceSpec.Symbols)).Select(option => $", {option.Name} = {Literal(option.GetValue(rules))}"));
    }

    private static string Literal(object value) => value is Enum ? $"{value.GetType().Name}.{value}" : SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
}
