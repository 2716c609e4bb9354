using System.ComponentModel;
using Base64Gen.Dispatch;
using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.CompilerServices;

/// <summary>What generated methods call where the type of the text is fixed. For generated code only.</summary>
/// <remarks>Despite its name, which compiled libraries hold, it is the entry point: the kernels lie below it.</remarks>
/// <typeparam name="TAlphabet">The generated constants.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Kernel<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The codec as an object.</summary>
    public static Codec Instance => Singleton.Codec;

    /// <summary>The most characters that this many bytes encode to; exact except for <see cref="Packing.Number"/>.</summary>
    public static int GetMaxEncodedLength(int bytesLength)
    {
        if (bytesLength < 0)
            throw Failure.NegativeLength(nameof(bytesLength));
        return EncodedLength(bytesLength, nameof(bytesLength));
    }

    /// <summary>The most bytes that this many characters decode to.</summary>
    public static int GetMaxDecodedLength(int encodedLength)
    {
        if (encodedLength < 0)
            throw Failure.NegativeLength(nameof(encodedLength));
        return Alphabet<TAlphabet>.IsNumber
            ? Math.Min(encodedLength, NumberLimit.MaxBytes)
            : GroupLengths<TAlphabet>.ByteCount(encodedLength);
    }

    /// <summary>Encodes into a new string.</summary>
    public static string EncodeToString(ReadOnlySpan<byte> source)
    {
        string? text = FirstCallBudget<TAlphabet>.IsSpent ? null : FirstCall<TAlphabet, char>.EncodeToString(source);
        return text ?? EncodeToStringByKernels(source);
    }

    /// <summary>Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.</summary>
    public static bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written)
    {
        written = 0;
        if ((uint)dataLength > (uint)buffer.Length)
            return false;
        if (Alphabet<TAlphabet>.IsNumber)
            return Kernel<TAlphabet, byte>.TryEncode(buffer.Slice(0, dataLength), buffer, out written);

        ulong length = GroupLengths<TAlphabet>.TextLength(dataLength);
        if (length > (uint)buffer.Length)
            return false;
        written = (int)length;
        FirstCallBudget<TAlphabet>.Charge(dataLength);
        InPlaceEncoder<TAlphabet>.Encode(buffer.Slice(0, written), dataLength);
        return true;
    }

    /// <summary>Decodes the buffer over itself. On failure the buffer is unchanged.</summary>
    public static int DecodeInPlace(Span<byte> buffer)
    {
        DecodeError error = Kernel<TAlphabet, byte>.Validate(buffer);
        if (error.Kind != DecodeErrorKind.None)
            throw new DecodeException(error);
        return Kernel<TAlphabet, byte>.Decode(buffer, buffer);
    }

    internal static int EncodedLength(int bytes, string parameter)
    {
        ulong length = Alphabet<TAlphabet>.IsNumber ? Chunk<TAlphabet>.MaxDigits((uint)bytes) : GroupLengths<TAlphabet>.TextLength(bytes);
        if (length > int.MaxValue)
            throw Failure.TextTooLong(parameter);
        return (int)length;
    }

    private static unsafe string EncodeToStringByKernels(ReadOnlySpan<byte> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberEncoder<TAlphabet, char>.EncodeToString(source) ?? throw Failure.PastNumberLimit(nameof(source));

        // The string is filled before anyone sees it; string.Create cannot take a span before .NET 9.
        string text = new('\0', EncodedLength(source.Length, nameof(source)));
        fixed (char* start = text)
            GroupEncoder<TAlphabet, char>.EncodeWhole(source, new Span<char>(start, text.Length));
        return text;
    }

    /// <summary>Apart from the methods, so that they need no static constructor.</summary>
    private static class Singleton
    {
        public static readonly Codec Codec =
            new(new CodecMethodsFor<TAlphabet>(), new SpanMethodsFor<TAlphabet, byte>(), new SpanMethodsFor<TAlphabet, char>());
    }
}
