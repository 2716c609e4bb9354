using static Base64Gen.Errors.TextPatterns<char>;

namespace Base64Gen.Errors;

/// <summary>Recognizes the formats that are one word of letters and digits, which a codec may take for its own text.</summary>
internal static class WordShapes
{
    /// <summary>A shorter word would too often have one of these shapes by chance.</summary>
    private const int ShortestWord = 16;

    private const int FewestBech32Symbols = 10;
    private const int GuidLength = 36;
    private const byte LastBase58Value = 57;
    private const byte LastBase64Value = 63;

    private const string Bech32Prefixes =
        "npub1|nsec1|note1|nprofile1|nevent1|naddr1|ncryptsec1|age1|age-secret-key-1|lnurl1|" +
        "cosmos1|osmo1|terra1|bnb1|addr1|addr_test1|stake1|erd1|xch1|suiprivkey1|";

    private const string SegwitPrefixes = "bc1|tb1|bcrt1|ltc1|";
    private const string LightningPrefixes = "lnbc|lntb|";

    public static Cause Of(ReadOnlySpan<byte> values, ReadOnlySpan<char> head)
    {
        ReadOnlySpan<char> word = FirstWord(head);
        if (word.Length < ShortestWord || At(head, word.Length) is '+' or '/' or '=')
            return Cause.Unknown;

        bool hasUpper = Count(word, 'A', 'Z') > 0;
        bool hasOneCase = !hasUpper || Count(word, 'a', 'z') == 0;
        bool isBech32 = hasOneCase && IsBech32(word);
        if ((isBech32 && LabelLength(word, SegwitPrefixes) > 0) || (hasOneCase && LabelLength(word, LightningPrefixes) > 0))
            return Cause.SegwitShape;
        if (isBech32 && LabelLength(word, Bech32Prefixes) > 0)
            return Cause.Bech32Shape;

        bool isLargeAlphabet = values.IndexOf(LastBase64Value) >= 0;
        bool isLikeBase58 = !isLargeAlphabet && values.IndexOf(LastBase58Value) >= 0;
        if (!hasOneCase && !isLikeBase58 && IsBase58Check(word))
            return Cause.Base58CheckShape;

        // A smaller alphabet's own texts often have the remaining shapes.
        if (!isLargeAlphabet)
            return Cause.Unknown;
        if (IsGuid(word))
            return Cause.GuidShape;
        if (IsHex(word))
            return Cause.HexShape;
        return isBech32 && !hasUpper ? Cause.Bech32Shape : Cause.Unknown;
    }

    public static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> head)
    {
        int length = 0;
        while (IsLetterOrDigit(At(head, length)) || At(head, length) is '-' or '_')
            length++;
        return head.Slice(0, length);
    }

    /// <summary>Whether it is hexadecimal digits in groups of 8, 4, 4, 4 and 12.</summary>
    public static bool IsGuid<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        if (text.Length != GuidLength)
            return false;

        for (int i = 0; i < text.Length; i++)
        {
            int character = TextPatterns<TChar>.At(text, i);
            bool fits = i is 8 or 13 or 18 or 23 ? character == '-' : IsHexDigit(character);
            if (!fits)
                return false;
        }

        return true;
    }

    /// <summary>The Base64 of sparse data is mostly 'A', so hex must also have its share of digits.</summary>
    private static bool IsHex(ReadOnlySpan<char> word)
    {
        word = StartsWith(word, "0x") ? word.Slice("0x".Length) : word;
        int digits = Count(word, '0', '9');
        return digits + CountHexLetters(word) == word.Length && digits >= word.Length / 4 && digits < word.Length;
    }

    /// <summary>Whether it is a prefix without digits, a '1', and then Bech32 symbols that are not all hexadecimal.</summary>
    private static bool IsBech32(ReadOnlySpan<char> word)
    {
        int separator = word.IndexOf('1');
        ReadOnlySpan<char> symbols = word.Slice(separator + 1);
        return separator > 0
            && Count(word.Slice(0, separator), '0', '9') == 0
            && symbols.Length >= FewestBech32Symbols
            && symbols.IndexOfAny("1bioBIO-_".AsSpan()) < 0
            && Count(symbols, '0', '9') + CountHexLetters(symbols) < symbols.Length;
    }

    /// <summary>The version byte fixes the start and the length of an address, a private key and an extended key.</summary>
    private static bool IsBase58Check(ReadOnlySpan<char> word) => word.IndexOfAny("0OIl-_".AsSpan()) < 0 && (word[0], word.Length) switch
    {
        ('1' or '2' or '3' or 'm' or 'n' or 'D' or 'L' or 'M' or 'T', >= 33 and <= 35) => true,
        ('5' or '9', 51) or ('K' or 'L' or 'c', 52) => true,
        _ => StartsWith(word.Slice(1), "pub") || StartsWith(word.Slice(1), "prv"),
    };

    private static int CountHexLetters(ReadOnlySpan<char> word) => Count(word, 'a', 'f') + Count(word, 'A', 'F');

    private static int Count(ReadOnlySpan<char> word, char first, char last)
    {
        int count = 0;
        foreach (char character in word)
            count += character >= first && character <= last ? 1 : 0;
        return count;
    }
}
