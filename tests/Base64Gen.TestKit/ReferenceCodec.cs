using System.Collections.Concurrent;
using System.Numerics;

namespace Base64Gen.TestKit;

/// <summary>The bytes of a text, or else its first fault.</summary>
public readonly record struct Verdict(byte[] Data, DecodeErrorKind Kind = DecodeErrorKind.None, long Position = 0);

/// <summary>A slow, obvious codec: single bits and BigInteger. It knows nothing of the Number limit.</summary>
public sealed class ReferenceCodec(ReferenceSpec rules)
{
    private readonly int _radix = rules.Symbols.Length, _bits = BitOperations.Log2((uint)rules.Symbols.Length);

    // The sweeps ask the same few questions millions of times, so the answers are kept.
    private readonly ConcurrentDictionary<int, int> _digitsFor = [];
    private readonly ConcurrentDictionary<int, int> _writtenDigits = [];

    private int[] AsciiValues => field ??= [.. Enumerable.Range(0, 128).Select(code => FindValue((char)code))];

    /// <summary>The symbols in a whole group or block.</summary>
    public int Group => rules.Packing == Packing.Blocks ? DigitsFor(rules.BlockBytes) : Enumerable.Range(1, 8).First(count => count * _bits % 8 == 0);

    public string Encode(byte[] data)
    {
        IEnumerable<int> values = rules.Packing switch
        {
            Packing.Bits => Regroup([.. data], 8, _bits),
            Packing.Blocks => data.Chunk(rules.BlockBytes).SelectMany(EncodeBlock),
            _ => Rebase([.. data], 256, _radix),
        };
        string text = string.Concat(values.Select(value => rules.Symbols[value]));
        if (rules.Packing == Packing.Bits && rules.Padding is PaddingRule.Required or PaddingRule.Optional)
            text += new string(rules.PaddingChar, Missing(text.Length));
        if (rules.Packing == Packing.Bits && rules.Padding == PaddingRule.CountDigit && text.Length > 0)
            text += (char)('0' + Missing(text.Length));
        return rules.LineLength == 0 ? text : string.Join(rules.LineSeparator, text.Chunk(rules.LineLength).Select(line => new string(line)));
    }

    public Verdict Decode(string text)
    {
        int[] places = [.. Enumerable.Range(0, text.Length).Where(index => !IsSkipped(text[index]))];
        bool hasCountDigit = rules.Packing == Packing.Bits && rules.Padding == PaddingRule.CountDigit && places.Length > 0 && char.IsAsciiDigit(text[places[^1]]);
        int[] values = [.. places.SkipLast(hasCountDigit ? 1 : 0).Select(index => ValueOf(text[index])).TakeWhile(value => value >= 0)];
        int[] rest = places[values.Length..];
        return rules.Packing switch
        {
            Packing.Bits => DecodeBits(text, places, values, rest, hasCountDigit),
            Packing.Blocks => DecodeBlocks(text, places, values, rest),
            _ => rest.Length > 0 ? Misplaced(text, rest[0]) : new([.. Rebase(values, _radix, 256).Select(value => (byte)value)]),
        };
    }

    public bool HasMeaning(char character) =>
        ValueOf(character) >= 0 || IsSkipped(character) || IsPadding(character) || (rules.Padding == PaddingRule.CountDigit && char.IsAsciiDigit(character));

    private Verdict DecodeBits(string text, int[] places, int[] values, int[] rest, bool hasCountDigit)
    {
        int missing = Missing(values.Length);
        bool isPossible = values.Length * _bits % 8 < _bits, readsPadding = rules.Padding is not (PaddingRule.Forbidden or PaddingRule.CountDigit);
        bool endsHere = hasCountDigit ? rest.Length == 1 : rest.Length == 0 || (readsPadding && IsPadding(text[rest[0]]) && isPossible && missing > 0);
        if (!endsHere)
            return Misplaced(text, rest[0]);
        if (rules.Padding == PaddingRule.CountDigit && !hasCountDigit && values.Length > 0)
            return new(null, DecodeErrorKind.InvalidPadding, text.Length);
        if (!isPossible)
            return new(null, DecodeErrorKind.InvalidLength, text.Length);

        int[] bytes = Regroup(values, _bits, 8);
        int whole = values.Length * _bits / 8;
        if (!rules.AllowTrailingBits && bytes.Skip(whole).Any(unused => unused != 0))
            return new(null, DecodeErrorKind.TrailingBits, places[values.Length - 1]);
        if (hasCountDigit && (values.Length == 0 || text[rest[0]] != '0' + missing))
            return new(null, DecodeErrorKind.InvalidPadding, rest[0]);

        int padding = rest.Take(missing).TakeWhile(index => IsPadding(text[index])).Count();
        if (!hasCountDigit && padding < rest.Length)
            return Misplaced(text, rest[padding]);
        if (padding < missing && (padding > 0 || rules.Padding == PaddingRule.Required))
            return new(null, DecodeErrorKind.InvalidPadding, text.Length);
        return new([.. bytes.Take(whole).Select(value => (byte)value)]);
    }

    private Verdict DecodeBlocks(string text, int[] places, int[] values, int[] rest)
    {
        var data = new List<byte>();
        int group = Group;
        foreach ((int index, int[] block) in values.Chunk(group).Index())
        {
            if (block.Length < group && rest.Length > 0)
                break;
            int size = block.Length == group ? rules.BlockBytes
                : Enumerable.Range(1, rules.BlockBytes).FirstOrDefault(bytes => WrittenDigits(bytes) == block.Length);
            if (size == 0)
                return new(null, DecodeErrorKind.InvalidLength, text.Length);

            int filledSize = rules.TruncateLastBlock ? rules.BlockBytes : size;
            IEnumerable<int> filled = block.Concat(Enumerable.Repeat(_radix - 1, DigitsFor(filledSize) - block.Length));
            List<int> number = Digits(Number(InOrder(filled), _radix), 256, filledSize);
            if (number.Count > filledSize)
                return new(null, DecodeErrorKind.Overflow, places[index * group]);

            byte[] bytes = [.. number.Take(size).Select(value => (byte)value)];
            if (size < filledSize && !rules.AllowTrailingBits && !EncodeBlock(bytes).SequenceEqual(block))
                return new(null, DecodeErrorKind.TrailingBits, places[values.Length - 1]);
            data.AddRange(bytes);
        }

        return rest.Length > 0 ? Misplaced(text, rest[0]) : new([.. data]);
    }

    private IEnumerable<int> EncodeBlock(byte[] block)
    {
        byte[] filled = rules.TruncateLastBlock ? [.. block, .. new byte[rules.BlockBytes - block.Length]] : block;
        List<int> digits = Digits(Number(filled.Select(value => (int)value), 256), _radix, DigitsFor(filled.Length));
        return InOrder(digits).Take(WrittenDigits(block.Length));
    }

    private int WrittenDigits(int bytes) => _writtenDigits.GetOrAdd(bytes, CountWrittenDigits);

    /// <summary>The largest k with radix^k at most a number is one less than that number's digits.</summary>
    private int CountWrittenDigits(int bytes) => rules.TruncateLastBlock
        ? Group - (Digits(BigInteger.Pow(256, rules.BlockBytes - bytes), _radix, 0).Count - 1)
        : DigitsFor(bytes);

    private Verdict Misplaced(string text, int index) =>
        new(null, ValueOf(text[index]) >= 0 || IsPadding(text[index]) ? DecodeErrorKind.InvalidPadding : DecodeErrorKind.InvalidSymbol, index);

    private int ValueOf(char character) => char.IsAscii(character) ? AsciiValues[character] : FindValue(character);

    private int FindValue(char character) => Find(rules.AliasFrom, character) is >= 0 and var alias ? Find(rules.Symbols, rules.AliasTo[alias]) : Find(rules.Symbols, character);

    private bool IsSkipped(char character) => Find(rules.Ignore, character) >= 0 || (rules.LineLength > 0 && Find(rules.LineSeparator, character) >= 0);

    private bool IsPadding(char character) => rules.Packing == Packing.Bits && ValueOf(character) < 0 && Find([rules.PaddingChar], character) >= 0;

    private int Find(ReadOnlySpan<char> characters, char character) =>
        rules.IgnoreCase && char.IsAsciiLetter(character) ? characters.IndexOfAny(char.ToLowerInvariant(character), char.ToUpperInvariant(character)) : characters.IndexOf(character);

    private int Missing(int symbols) => (Group - (symbols % Group)) % Group;

    private int DigitsFor(int bytes) =>
        _digitsFor.GetOrAdd(bytes, static (count, radix) => Digits(BigInteger.Pow(256, count) - 1, radix, 0).Count, _radix);

    private IEnumerable<int> InOrder(IEnumerable<int> highFirst) => rules.LowFirst ? highFirst.Reverse() : highFirst;

    /// <summary>Cuts a stream of bits anew, filling the last piece with zeros.</summary>
    private int[] Regroup(int[] values, int from, int to)
    {
        int[] pieces = new int[((values.Length * from) + to - 1) / to];
        for (int place = 0; place < values.Length * from; place++)
        {
            int bit = (values[place / from] >> Shift(place % from, from)) & 1;
            pieces[place / to] |= bit << Shift(place % to, to);
        }

        return pieces;
    }

    /// <summary>Where a piece of this width keeps the bit that comes at this place in it.</summary>
    private int Shift(int place, int width) => rules.LowFirst ? place : width - 1 - place;

    private static IEnumerable<int> Rebase(int[] digits, int from, int to) => [.. digits.TakeWhile(digit => digit == 0), .. Digits(Number(digits, from), to, 0)];

    private static BigInteger Number(IEnumerable<int> digits, int radix) => digits.Aggregate(BigInteger.Zero, (number, digit) => (number * radix) + digit);

    private static List<int> Digits(BigInteger number, int radix, int atLeast)
    {
        var digits = new List<int>();
        while (!number.IsZero || digits.Count < atLeast)
        {
            (number, BigInteger digit) = BigInteger.DivRem(number, radix);
            digits.Add((int)digit);
        }

        digits.Reverse();
        return digits;
    }
}
