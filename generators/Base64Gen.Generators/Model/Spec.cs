using System.Numerics;

namespace Base64Gen.Generators.Model;

/// <summary>An alphabet with every option settled. The property names are the attribute's.</summary>
internal sealed record Spec(string Symbols, Packing Packing)
{
    public int BlockBytes { get; init; }

    public bool LowFirst { get; init; }

    public bool TruncateLastBlock { get; init; }

    public PaddingRule Padding { get; init; }

    public char PaddingChar { get; init; } = '=';

    public bool IgnoreCase { get; init; }

    public string AliasFrom { get; init; } = "";

    public string AliasTo { get; init; } = "";

    public string Ignore { get; init; } = "";

    public bool AllowTrailingBits { get; init; }

    public int LineLength { get; init; }

    public string LineSeparator { get; init; } = "\r\n";

    public int Radix => Symbols.Length;

    public bool HasExactLength => Packing != Packing.Number;

    public bool ReadsPadding => Padding is PaddingRule.Required or PaddingRule.Optional or PaddingRule.Omitted;

    /// <summary>The separator that is in use.</summary>
    public string Separator => LineLength > 0 ? LineSeparator : "";

    /// <summary>The bits in a symbol, or 0 if the symbols do not suit <see cref="Packing.Bits"/>.</summary>
    public int Bits => Enumerable.Range(1, 6).FirstOrDefault(bits => 1 << bits == Radix);

    public int GroupBytes => Packing switch
    {
        Packing.Bits => Enumerable.Range(1, Bits).First(bytes => bytes * 8 % Bits == 0),
        Packing.Blocks => BlockBytes,
        _ => 1,
    };

    public int GroupSymbols => Packing == Packing.Number ? 1 : DigitsFor(GroupBytes);

    /// <summary>The fewest digits that hold any number of this many bytes.</summary>
    public int DigitsFor(int bytes)
    {
        int digits = 0;
        for (BigInteger range = 1; range < BigInteger.One << (8 * bytes); range *= Radix)
            digits++;
        return digits;
    }

    /// <summary>The digits that are written for a last block of this many bytes.</summary>
    /// <remarks>Every radix is below 256, so each byte of filling costs at least one more digit, and no two sizes look alike.</remarks>
    public int LastBlockDigits(int bytes)
    {
        if (!TruncateLastBlock || bytes == 0)
            return DigitsFor(bytes);

        BigInteger fillRange = BigInteger.One << (8 * (BlockBytes - bytes));
        int digits = GroupSymbols;
        for (BigInteger droppedRange = Radix; droppedRange <= fillRange; droppedRange *= Radix)
            digits--;
        return digits;
    }

    /// <summary>The character, and under <see cref="IgnoreCase"/> its other ASCII case.</summary>
    public char[] Spellings(char character) =>
        IgnoreCase && character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') ? [character, (char)(character ^ 0x20)] : [character];
}

/// <summary>A valid declaration. It holds no places, so moving it in its file regenerates nothing.</summary>
internal sealed record CodecSpec(Target Target, Spec Spec)
{
    /// <summary>Null for a plain codec.</summary>
    public TextLayout? Layout { get; init; }

    /// <summary>What is written in the type. Members that the user's displace are not in it.</summary>
    public TypeSurface Surface { get; init; } = new([], [], []);
}

/// <summary>The errors and warnings of a declaration, and its codec if there are no errors.</summary>
internal sealed record Verdict(CodecSpec? Codec, ValueList<Problem> Problems);
