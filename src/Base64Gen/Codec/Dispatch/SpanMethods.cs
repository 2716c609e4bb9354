namespace Base64Gen.Dispatch;

/// <summary>A codec's members for one type of text, as virtual methods. <c>Kernel</c> describes each.</summary>
internal abstract class SpanMethods<TChar>
    where TChar : unmanaged
{
    public abstract OperationStatus Encode(
        ReadOnlySpan<byte> source, Span<TChar> destination, out int consumed, out int written, bool isFinal);

    public abstract bool TryEncode(ReadOnlySpan<byte> source, Span<TChar> destination, out int written);

    public abstract int Encode(ReadOnlySpan<byte> source, Span<TChar> destination);

    public abstract TChar[] Encode(ReadOnlySpan<byte> source);

    public abstract OperationStatus Decode(
        ReadOnlySpan<TChar> source, Span<byte> destination, out int consumed, out int written, bool isFinal);

    public abstract bool TryDecode(ReadOnlySpan<TChar> source, Span<byte> destination, out int written);

    public abstract int Decode(ReadOnlySpan<TChar> source, Span<byte> destination);

    public abstract byte[] Decode(ReadOnlySpan<TChar> source);

    public abstract bool IsValid(ReadOnlySpan<TChar> source, out int decodedLength);

    public abstract DecodeError Validate(ReadOnlySpan<TChar> source);
}
