using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Formats;

/// <summary>Finds the first fault in a Bech32 text, and its cause.</summary>
internal static class Bech32Faults
{
    public static DecodeError Find(ReadOnlySpan<char> text, Bech32Variant variant, int maxLength)
    {
        Fault fault = Bech32Reader.Check(text, variant, maxLength, out int separator);
        if (!fault.Exists)
            return InData(text, separator);

        Cause cause = fault.Kind switch
        {
            DecodeErrorKind.TooLong => Cause.PastMaxLength,
            DecodeErrorKind.InvalidPrefix => separator < 0 ? Cause.NoSeparator : Cause.PrefixLength,
            DecodeErrorKind.InvalidLength => Cause.NoRoomForChecksum,
            DecodeErrorKind.BadChecksum => OfChecksum(text, separator, variant),
            _ => OfSymbol(text, fault.Index),
        };
        DecodeError error = FormatFaults.At(text, fault.Index, fault.Kind, cause);
        DecodeError marked = FormatFaults.Marked(error, text, Bech32Symbols.Values, Cause.Bech32Shape);

        // A segwit address is valid Bech32 in form, so it is not named as another format: its fault already has its own cause.
        return marked.Mark == Cause.SegwitShape ? error : marked;
    }

    /// <summary>Finds a fault in the data of a text whose checksum holds. Such a text was written that way, and not mistyped.</summary>
    private static DecodeError InData(ReadOnlySpan<char> text, int separator)
    {
        DecodeError error = Bech32Symbols.Validate(Bech32Reader.DataOf(text, separator));
        return error.Kind switch
        {
            DecodeErrorKind.None => default,
            DecodeErrorKind.InvalidLength => FormatFaults.BadLength(text, Cause.NotBytes),
            _ => FormatFaults.At(text, separator + 1 + (int)error.Position, error.Kind, Cause.NotBytes),
        };
    }

    private static Cause OfSymbol(ReadOnlySpan<char> text, int index) => index == Bech32Case.IndexOfMixed(text)
        ? Cause.MixedCase
        : BadSymbol<char>.Diagnose(Bech32Symbols.Values, text, index, text.Slice(index)).Cause;

    private static Cause OfChecksum(ReadOnlySpan<char> text, int separator, Bech32Variant variant)
    {
        ReadOnlySpan<char> prefix = text.Slice(0, separator);
        ReadOnlySpan<char> symbols = text.Slice(separator + 1);
        uint residue = Bech32Checksum.Residue(prefix, symbols, out _);
        if (residue == Bech32Checksum.Target(Bech32Variant.Bech32))
            return Cause.IsBech32;
        if (residue == Bech32Checksum.Target(Bech32Variant.Bech32m))
            return Cause.IsBech32m;

        ReadOnlySpan<char> afterScheme = prefix.Slice(prefix.IndexOf(':') + 1);
        return Bech32Checksum.Residue(afterScheme, symbols, out _) == Bech32Checksum.Target(variant) ? Cause.UriScheme : Cause.Mistyped;
    }
}
