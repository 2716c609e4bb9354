namespace Base64Gen.Errors;

/// <summary>
/// Knows the characters that a person cannot see, or cannot tell from ASCII, and that come along when a text is copied.
/// Each member takes what <see cref="CodePoint.At"/> gives. The lists are written out, so every runtime agrees on them.
/// </summary>
internal static class PastedCharacter
{
    public const int ByteOrderMark = 0xFEFF;

    private const int EnDash = 0x2013;
    private const int EmDash = 0x2014;
    private const int FullWidthOffset = 0xFF01 - '!';

    /// <summary>Each of these Cyrillic letters, Greek letters and signs has its twin at the same index of <see cref="Twins"/>.</summary>
    private const string LookAlikes =
        "\u0410\u0412\u0421\u0415\u041D\u0406\u0408\u041A\u041C\u041E\u0420\u0405\u0422\u0425\u0423" +
        "\u0430\u0441\u0435\u0456\u0458\u043E\u0440\u0455\u0445\u0443" +
        "\u0391\u0392\u0395\u0397\u0399\u039A\u039C\u039D\u039F\u03A1\u03A4\u03A7\u03A5\u0396\u03BF\u03BD" +
        "\u0130\u0131\u212A\u00D7\u2044\u2215\u2217\u02DC\u223C\u30FC";

    private const string Twins =
        "ABCEHIJKMOPSTXY" +
        "aceijopsxy" +
        "ABEHIKMNOPTXYZov" +
        "IiKx//*~~-";

    public static bool IsWhiteSpace(int character) => character is >= 0 and <= char.MaxValue && char.IsWhiteSpace((char)character);

    /// <summary>Whether Unicode calls it a format character or ignorable, as it does zero-width spaces and direction marks.</summary>
    public static bool IsInvisible(int character) => character
        is 0xAD or 0x34F or 0x61C or 0x115F or 0x1160 or 0x17B4 or 0x17B5 or (>= 0x180B and <= 0x180F)
        or (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x206F)
        or 0x3164 or (>= 0xFE00 and <= 0xFE0F) or ByteOrderMark or 0xFFA0 or (>= 0xFFF0 and <= 0xFFFB)
        or (>= 0x600 and <= 0x605) or 0x6DD or 0x70F or 0x890 or 0x891 or 0x8E2 or 0x110BD or 0x110CD or (>= 0x13430 and <= 0x1343F)
        or (>= 0x1BCA0 and <= 0x1BCA3) or (>= 0x1D173 and <= 0x1D17A) or (>= 0xE0000 and <= 0xE0FFF);

    public static bool IsBlank(int character) => IsWhiteSpace(character) || IsInvisible(character);

    /// <summary>The ASCII character that a full-width form or a dash stands for. Any other character stays as it is.</summary>
    public static int Fold(int character) => character switch
    {
        >= '!' + FullWidthOffset and <= '~' + FullWidthOffset => character - FullWidthOffset,
        0x58A or 0x5BE or 0x1400 or 0x1806 or (>= 0x2010 and <= 0x2015) or 0x2043 or 0x2053 or 0x207B or 0x208B or 0x2212 => '-',
        0x2E17 or 0x2E1A or 0x2E3A or 0x2E3B or 0x2E40 or 0x2E5D or 0x301C or 0x3030 or 0x30A0 => '-',
        0xFE31 or 0xFE32 or 0xFE58 or 0xFE63 or 0x10D6E or 0x10EAD => '-',
        _ => character,
    };

    /// <summary>The ASCII character that this one looks like. Any other character stays as it is.</summary>
    public static int TwinOf(int character) => character switch
    {
        (>= 0x2018 and <= 0x201B) or 0x2032 or 0x2039 or 0x203A or 0xB4 or 0x2BC => '\'',
        (>= 0x201C and <= 0x201F) or 0x2033 or 0xAB or 0xBB => '"',
        > 0 and <= char.MaxValue when LookAlikes.AsSpan().IndexOf((char)character) is >= 0 and int index => Twins[index],
        _ => Fold(character),
    };

    /// <summary>What a byte that is not UTF-8 stands for in Windows-1252, if that is a space, a quote or a dash.</summary>
    public static int FromWindows1252(int character) => (~character) switch
    {
        0xA0 or 0xAB or 0xAD or 0xBB => ~character,
        0x82 => 0x201A,
        0x84 => 0x201E,
        0x91 => 0x2018,
        0x92 => 0x2019,
        0x93 => 0x201C,
        0x94 => 0x201D,
        0x96 => EnDash,
        0x97 => EmDash,
        _ => character,
    };

    /// <summary>A sentence with the reason and the cure, or null if the character is plain to see or is ASCII's white space.</summary>
    public static string? Explain(int character)
    {
        int meant = FromWindows1252(character);
        if (Describe(meant) is not { } description)
            return null;

        string subject = meant == character ? "It" : "The text is not UTF-8, and in Windows-1252 this byte";
        return Explanation.Sentence($"{subject} is {description}", CureOf(meant));
    }

    /// <summary>Quotes, spaces and hyphens are symbols in some alphabets, where removing one would change the bytes.</summary>
    private static string CureOf(int character) => TwinOf(character) switch
    {
        '"' or '\'' => "remove it, or type a straight one if that is part of the text",
        '-' when character is EnDash or EmDash => "type the one or two hyphens that it replaced",
        _ when IsWhiteSpace(character) => "remove it, or type a plain space if that is part of the text",
        int twin when twin != character => $"type {CodePoint.Name(twin)} in its place",
        _ => "remove it",
    };

    private static string? Describe(int character) => character switch
    {
        '\t' or '\n' or '\f' or '\r' or (>= ' ' and <= '~') => null,
        ByteOrderMark => "an invisible byte-order mark (BOM)",
        0xA0 or 0x2007 or 0x202F => "a no-break space, as copied from a web page or a document",
        _ when IsWhiteSpace(character) => "an unusual kind of whitespace, as copied from a web page or a document",
        _ when IsInvisible(character) => "an invisible character, as copied from a web page or a document",
        >= 0 and <= 0x9F => "an invisible control character",
        _ => DescribeLookAlike(character, TwinOf(character)),
    };

    private static string? DescribeLookAlike(int character, int twin) => twin switch
    {
        _ when twin == character => null,
        _ when twin == character - FullWidthOffset => $"a full-width look-alike of {CodePoint.Name(twin)}",
        '"' or '\'' => "a curly quote or another look-alike of a straight one, as word processors write",
        '-' => "a dash that is a look-alike of '-', as word processors write",
        _ => $"a look-alike of {CodePoint.Name(twin)} from outside ASCII",
    };
}
