using System.ComponentModel;
using Base64Gen.Dispatch;
using Base64Gen.Errors;
using Base64Gen.Kernels.Routing;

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

        ulong length = Lengths<TAlphabet>.MostCharacters(bytesLength);
        if (length > int.MaxValue)
            throw Failure.TextTooLong(nameof(bytesLength));
        return (int)length;
    }

    /// <summary>The most bytes that this many characters decode to.</summary>
    public static int GetMaxDecodedLength(int encodedLength)
    {
        if (encodedLength < 0)
            throw Failure.NegativeLength(nameof(encodedLength));
        return Lengths<TAlphabet>.MostBytes(encodedLength);
    }

    /// <summary>Encodes into a new string.</summary>
    public static string EncodeToString(ReadOnlySpan<byte> source) =>
        NewResult<TAlphabet, char>.EncodeToString(source) ?? throw Kernel<TAlphabet, char>.TooLong(source);

    /// <summary>Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.</summary>
    public static bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written)
    {
        int length = (uint)dataLength <= (uint)buffer.Length ? InPlace<TAlphabet>.Encode(buffer, dataLength) : -1;
        written = Math.Max(length, 0);
        return length >= 0;
    }

    /// <summary>Decodes the buffer over itself. On failure the buffer is unchanged.</summary>
    public static int DecodeInPlace(Span<byte> buffer)
    {
        DecodeError error = Kernel<TAlphabet, byte>.Validate(buffer);
        if (error.Kind != DecodeErrorKind.None)
            throw new DecodeException(error);
        return Kernel<TAlphabet, byte>.Decode(buffer, buffer);
    }

    /// <summary>Apart from the methods, so that they need no static constructor.</summary>
    private static class Singleton
    {
        public static readonly Codec Codec =
            new(new CodecMethodsFor<TAlphabet>(), new SpanMethodsFor<TAlphabet, byte>(), new SpanMethodsFor<TAlphabet, char>());
    }
}
