namespace Base64Gen.TestKit;

/// <summary>Bech32 by long division over GF(32), so that it shares no constant with the library's checksum.</summary>
public sealed class ReferenceBech32(Bech32Variant variant, int maxLength)
{
    public const string Symbols = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";

    /// <summary>The field is the binary polynomials modulo x^5 + x^3 + 1.</summary>
    private const int Modulus = 0b101001;

    private static readonly int[] Generator = [1, 29, 22, 20, 21, 29, 18];
    private static readonly ReferenceCodec Data = new(new(Symbols));

    public string Encode(string prefix, byte[] data) => Seal(prefix, Data.Encode(data));

    /// <summary>Gives any symbols a checksum, whether or not they are whole bytes.</summary>
    public string Seal(string prefix, string symbols)
    {
        int[] terms =
        [
            1, .. prefix.Select(character => character / 32), 0, .. prefix.Select(character => character % 32),
            .. symbols.Select(symbol => Symbols.IndexOf(symbol)), .. new int[6],
        ];
        for (int first = 0; first < terms.Length - 6; first++)
        {
            int quotient = terms[first];
            for (int i = 0; i < Generator.Length; i++)
                terms[first + i] ^= Multiply(quotient, Generator[i]);
        }

        int[] target = variant == Bech32Variant.Bech32 ? [0, 0, 0, 0, 0, 1] : [21, 28, 16, 12, 5, 3];
        return prefix + "1" + symbols + string.Concat(terms[^6..].Zip(target, (term, added) => Symbols[term ^ added]));
    }

    public Verdict Decode(string text)
    {
        if (text.Length > maxLength)
            return new(null, DecodeErrorKind.TooLong, 0);

        string lower = string.Concat(text.Select(character => char.IsAscii(character) ? char.ToLowerInvariant(character) : character));
        int separator = text.LastIndexOf('1');
        Verdict[] faults = [.. FaultsOfForm(text, lower, separator)];
        if (faults.Length > 0)
            return faults.MinBy(fault => fault.Position);

        string symbols = lower[(separator + 1)..^6];
        if (Seal(lower[..separator], symbols) != lower)
            return new(null, DecodeErrorKind.BadChecksum, text.Length - 6);

        Verdict data = Data.Decode(symbols);
        return data.Kind switch
        {
            DecodeErrorKind.InvalidLength => data with { Position = text.Length },
            DecodeErrorKind.TrailingBits => data with { Position = text.Length - 7 },
            _ => data,
        };
    }

    private static IEnumerable<Verdict> FaultsOfForm(string text, string lower, int separator)
    {
        if (separator is < 1 or > 83)
            yield return new(null, DecodeErrorKind.InvalidPrefix, separator < 0 ? text.Length : Math.Min(separator, 83));
        if (text.Length - separator <= 6)
            yield return new(null, DecodeErrorKind.InvalidLength, text.Length);

        bool hasUpper = false;
        bool hasLower = false;
        for (int i = 0; i < text.Length; i++)
        {
            hasUpper |= char.IsAsciiLetterUpper(text[i]);
            hasLower |= char.IsAsciiLetterLower(text[i]);
            bool canStand = separator >= 0 && i > separator ? Symbols.Contains(lower[i]) : text[i] is >= '!' and <= '~';
            if (!canStand || (hasUpper && hasLower))
                yield return new(null, DecodeErrorKind.InvalidSymbol, i);
        }
    }

    private static int Multiply(int left, int right)
    {
        int product = 0;
        for (int bit = 4; bit >= 0; bit--)
        {
            product *= 2;
            product ^= product >= 32 ? Modulus : 0;
            product ^= (right >> bit) % 2 * left;
        }

        return product;
    }
}
