using System.ComponentModel;
using System.Text;
using Base64Gen.Dispatch;
using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Radix;
using Base64Gen.Values;

namespace Base64Gen.CompilerServices;

/// <summary>What generated methods call where the type of the text is fixed. For generated code only.</summary>
/// <typeparam name="TAlphabet">The generated constants.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Kernel<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The codec as an object.</summary>
    public static Codec Instance => Singleton.Codec;

    /// <summary>The most characters that this many bytes encode to; exact except for <see cref="Packing.Number"/>.</summary>
    public static int GetMaxEncodedLength(int bytesLength) =>
        bytesLength >= 0 ? EncodedLength(bytesLength, nameof(bytesLength)) : throw Failure.NegativeLength(nameof(bytesLength));

    /// <summary>The most bytes that this many characters decode to.</summary>
    public static int GetMaxDecodedLength(int encodedLength) =>
        encodedLength < 0 ? throw Failure.NegativeLength(nameof(encodedLength))
        : Alphabet<TAlphabet>.IsNumber ? Math.Min(encodedLength, NumberLimit.MaxBytes)
        : GroupDecoder<TAlphabet, byte>.ByteCount(encodedLength);

    /// <summary>Encodes into a new string.</summary>
    public static unsafe string EncodeToString(ReadOnlySpan<byte> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberEncoder<TAlphabet, char>.EncodeToString(source) ?? throw Failure.PastNumberLimit(nameof(source));

        // The string is filled before anyone sees it; string.Create cannot take a span before .NET 9.
        string text = new('\0', EncodedLength(source.Length, nameof(source)));
        fixed (char* start = text)
            GroupEncoder<TAlphabet, char>.EncodeWhole(source, new Span<char>(start, text.Length));
        return text;
    }

    /// <summary>Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.</summary>
    public static bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written)
    {
        written = 0;
        if ((uint)dataLength > (uint)buffer.Length)
            return false;
        if (Alphabet<TAlphabet>.IsNumber)
            return Kernel<TAlphabet, byte>.TryEncode(buffer.Slice(0, dataLength), buffer, out written);

        ulong length = GroupEncoder<TAlphabet, byte>.Length(dataLength);
        if (length > (uint)buffer.Length)
            return false;
        written = (int)length;
        GroupEncoder<TAlphabet, byte>.EncodeInPlace(buffer.Slice(0, written), dataLength);
        return true;
    }

    /// <summary>Decodes the buffer over itself. On failure the buffer is unchanged.</summary>
    public static int DecodeInPlace(Span<byte> buffer) =>
        Kernel<TAlphabet, byte>.Validate(buffer) is { Kind: not DecodeErrorKind.None } error
            ? throw new DecodeException(error)
            : Kernel<TAlphabet, byte>.Decode(buffer, buffer);

    /// <summary>Encodes the bytes of a string.</summary>
    public static string EncodeText(string text, Encoding? encoding) => TextValue<TAlphabet>.Encode(text, encoding);

    /// <summary>Decodes to the bytes of a string.</summary>
    public static string DecodeText(ReadOnlySpan<char> source, Encoding? encoding) => TextValue<TAlphabet>.Decode(source, encoding);

    /// <summary>Encodes the 16 bytes of a <see cref="Guid"/>.</summary>
    public static string EncodeGuid(Guid value, bool bigEndian) => EncodeToString(GuidBytes.Write(value, bigEndian, stackalloc byte[GuidBytes.Size]));

    /// <summary>Encodes the 16 bytes of a <see cref="Guid"/>, or returns false.</summary>
    public static bool TryEncodeGuid(Guid value, Span<char> destination, out int written, bool bigEndian) =>
        Kernel<TAlphabet, char>.TryEncode(GuidBytes.Write(value, bigEndian, stackalloc byte[GuidBytes.Size]), destination, out written);

    /// <summary>Decodes a <see cref="Guid"/>, or throws.</summary>
    public static Guid DecodeGuid(ReadOnlySpan<char> source, bool bigEndian)
    {
        if (TryDecodeGuid(source, out Guid value, bigEndian))
            return value;
        DecodeError error = Kernel<TAlphabet, char>.Validate(source);
        throw new DecodeException(error.Kind != DecodeErrorKind.None ? error : new DecodeError(DecodeErrorKind.InvalidLength, source.Length, Cause.NotAGuid));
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
    public static string EncodeUInt64(ulong value) =>
        UInt64Value<TAlphabet>.Write(value, stackalloc char[UInt64Value<TAlphabet>.MaxDigits]).ToString();

    /// <summary>Writes a number as positional digits, or returns false.</summary>
    public static bool TryEncodeUInt64(ulong value, Span<char> destination, out int written)
    {
        ReadOnlySpan<char> digits = UInt64Value<TAlphabet>.Write(value, stackalloc char[UInt64Value<TAlphabet>.MaxDigits]);
        written = digits.TryCopyTo(destination) ? digits.Length : 0;
        return written > 0;
    }

    /// <summary>Reads positional digits, or throws.</summary>
    public static ulong DecodeUInt64(ReadOnlySpan<char> source) =>
        UInt64Value<TAlphabet>.Read(source, out ulong value) is { Kind: not DecodeErrorKind.None } error ? throw new DecodeException(error) : value;

    /// <summary>Reads positional digits, or returns false.</summary>
    public static bool TryDecodeUInt64(ReadOnlySpan<char> source, out ulong value) =>
        UInt64Value<TAlphabet>.Read(source, out value).Kind == DecodeErrorKind.None;

    internal static int EncodedLength(int bytes, string parameter)
    {
        ulong length = Alphabet<TAlphabet>.IsNumber ? Chunk<TAlphabet>.MaxDigits((uint)bytes) : GroupEncoder<TAlphabet, byte>.Length(bytes);
        return length <= int.MaxValue ? (int)length : throw Failure.TextTooLong(parameter);
    }

    /// <summary>Apart from the methods, so that they need no static constructor.</summary>
    private static class Singleton
    {
        public static readonly Codec Codec = new(new CodecMethodsFor<TAlphabet>(), new SpanMethodsFor<TAlphabet, byte>(), new SpanMethodsFor<TAlphabet, char>());
    }
}
