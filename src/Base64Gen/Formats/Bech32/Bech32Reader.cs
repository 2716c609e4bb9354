using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using static Base64Gen.Formats.Bech32Symbols;

namespace Base64Gen.Formats;

/// <summary>Checks a Bech32 text up to its checksum. The codec then finds out whether the data is whole bytes.</summary>
internal static class Bech32Reader
{
    public static Fault Check(ReadOnlySpan<char> text, Bech32Variant variant, int maxLength, out int separator)
    {
        separator = -1;
        if (text.Length > maxLength)
            return new Fault(DecodeErrorKind.TooLong, 0);

        // The prefix may hold the separator's character, and the data cannot.
        separator = text.LastIndexOf(Separator);
        Fault fault = CheckPrefix(text, separator);
        if (!fault.Exists)
            fault = CheckRest(text, separator, variant);

        int mixed = Bech32Case.IndexOfMixed(text);
        bool isMixedFirst = mixed >= 0 && (fault.Kind is DecodeErrorKind.None or DecodeErrorKind.BadChecksum || mixed < fault.Index);
        return isMixedFirst ? new Fault(DecodeErrorKind.InvalidSymbol, mixed) : fault;
    }

    /// <summary>The symbols between the separator and the checksum.</summary>
    public static ReadOnlySpan<char> DataOf(ReadOnlySpan<char> text, int separator) =>
        text.Slice(separator + 1, text.Length - separator - 1 - CheckSymbols);

    public static int IndexOfUnprintable(ReadOnlySpan<char> prefix)
    {
        for (int i = 0; i < prefix.Length; i++)
        {
            if (!CanStandInPrefix(prefix[i]))
                return i;
        }

        return -1;
    }

    private static Fault CheckPrefix(ReadOnlySpan<char> text, int separator)
    {
        int unprintable = IndexOfUnprintable(separator < 0 ? text : text.Slice(0, Math.Min(separator, MaxPrefix)));
        if (unprintable >= 0)
            return new Fault(DecodeErrorKind.InvalidSymbol, unprintable);

        return separator switch
        {
            < 0 => new Fault(DecodeErrorKind.InvalidPrefix, text.Length),
            0 => new Fault(DecodeErrorKind.InvalidPrefix, 0),
            > MaxPrefix => new Fault(DecodeErrorKind.InvalidPrefix, MaxPrefix),
            _ => default,
        };
    }

    private static Fault CheckRest(ReadOnlySpan<char> text, int separator, Bech32Variant variant)
    {
        ReadOnlySpan<char> symbols = text.Slice(separator + 1);
        uint residue = Bech32Checksum.Residue(text.Slice(0, separator), symbols, out uint seen);
        if (seen >= Marker.First)
            return new Fault(DecodeErrorKind.InvalidSymbol, IndexOfNonSymbol(text, separator + 1));
        if (symbols.Length < CheckSymbols)
            return new Fault(DecodeErrorKind.InvalidLength, text.Length);
        return residue == Bech32Checksum.Target(variant) ? default : new Fault(DecodeErrorKind.BadChecksum, text.Length - CheckSymbols);
    }

    /// <summary>The text must hold such a character.</summary>
    private static int IndexOfNonSymbol(ReadOnlySpan<char> text, int start)
    {
        uint seen = 0;
        for (int index = start; ; index++)
        {
            _ = Digit(text, index, ref seen);
            if (seen >= Marker.First)
                return index;
        }
    }
}
