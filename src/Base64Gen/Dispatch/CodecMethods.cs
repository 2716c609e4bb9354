using Base64Gen.CompilerServices;

namespace Base64Gen.Dispatch;

/// <summary>A codec's members whose type of text is fixed, as virtual methods. <c>Kernel</c> describes each.</summary>
internal abstract class CodecMethods
{
    public abstract IAlphabet Alphabet { get; }

    public abstract int GetMaxEncodedLength(int bytesLength);

    public abstract int GetMaxDecodedLength(int encodedLength);

    public abstract string EncodeToString(ReadOnlySpan<byte> source);

    public abstract bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written);

    public abstract int DecodeInPlace(Span<byte> buffer);
}
