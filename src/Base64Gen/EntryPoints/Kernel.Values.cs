using System.Text;
using Base64Gen.Buffers;
using Base64Gen.Errors;
using Base64Gen.Values;

namespace Base64Gen.CompilerServices;

// Strings, Guids and numbers.
public static partial class Kernel<TAlphabet>
{
    /// <summary>Encodes the bytes of a string.</summary>
    public static string EncodeText(string text, Encoding? encoding)
    {
        if (text is null)
            throw new ArgumentNullException(nameof(text));

        using Rented<byte> bytes = StrictText.GetBytes(text, encoding);
        return EncodeToString(bytes.Span);
    }

    /// <summary>Decodes to the bytes of a string.</summary>
    public static string DecodeText(ReadOnlySpan<char> source, Encoding? encoding)
    {
        using var bytes = new Rented<byte>(GetMaxDecodedLength(source.Length));
        int length = Kernel<TAlphabet, char>.Decode(source, bytes.Span);
        return StrictText.GetString(bytes.Array, length, encoding);
    }

    /// <summary>Encodes the 16 bytes of a <see cref="Guid"/>.</summary>
    public static string EncodeGuid(Guid value, bool bigEndian) =>
        EncodeToString(GuidBytes.Write(value, bigEndian, stackalloc byte[GuidBytes.Size]));

    /// <summary>Encodes the 16 bytes of a <see cref="Guid"/>, or returns false.</summary>
    public static bool TryEncodeGuid(Guid value, Span<char> destination, out int written, bool bigEndian)
    {
        ReadOnlySpan<byte> bytes = GuidBytes.Write(value, bigEndian, stackalloc byte[GuidBytes.Size]);
        return Kernel<TAlphabet, char>.TryEncode(bytes, destination, out written);
    }

    /// <summary>Decodes a <see cref="Guid"/>, or throws.</summary>
    public static Guid DecodeGuid(ReadOnlySpan<char> source, bool bigEndian)
    {
        if (TryDecodeGuid(source, out Guid value, bigEndian))
            return value;

        DecodeError error = Kernel<TAlphabet, char>.Validate(source);
        if (error.Kind == DecodeErrorKind.None)
            error = new DecodeError(DecodeErrorKind.InvalidLength, source.Length, Cause.NotAGuid);
        throw new DecodeException(error);
    }

    /// <summary>Decodes a <see cref="Guid"/>, or returns false.</summary>
    public static bool TryDecodeGuid(ReadOnlySpan<char> source, out Guid value, bool bigEndian)
    {
        Span<byte> bytes = stackalloc byte[GuidBytes.Size];
        bool isGuid = Kernel<TAlphabet, char>.TryDecode(source, bytes, out int written) && written == GuidBytes.Size;
        value = isGuid ? GuidBytes.Read(bytes, bigEndian) : default;
        return isGuid;
    }

    /// <summary>Writes a number as positional digits.</summary>
    public static string EncodeUInt64(ulong value)
    {
        Span<char> digits = stackalloc char[UInt64Value<TAlphabet>.MaxDigits];
        return digits.Slice(0, UInt64Value<TAlphabet>.Write(value, digits)).ToString();
    }

    /// <summary>Writes a number as positional digits, or returns false.</summary>
    public static bool TryEncodeUInt64(ulong value, Span<char> destination, out int written)
    {
        written = UInt64Value<TAlphabet>.Write(value, destination);
        return written > 0;
    }

    /// <summary>Reads positional digits, or throws.</summary>
    public static ulong DecodeUInt64(ReadOnlySpan<char> source)
    {
        DecodeError error = UInt64Value<TAlphabet>.Read(source, out ulong value);
        if (error.Kind != DecodeErrorKind.None)
            throw new DecodeException(error);
        return value;
    }

    /// <summary>Reads positional digits, or returns false.</summary>
    public static bool TryDecodeUInt64(ReadOnlySpan<char> source, out ulong value) =>
        UInt64Value<TAlphabet>.Read(source, out value).Kind == DecodeErrorKind.None;
}
