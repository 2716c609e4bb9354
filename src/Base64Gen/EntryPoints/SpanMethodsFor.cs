using Base64Gen.CompilerServices;

namespace Base64Gen.Dispatch;

/// <summary>Binds the virtual methods to one alphabet's code.</summary>
internal class SpanMethodsFor<TAlphabet, TChar> : SpanMethods<TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    public override OperationStatus Encode(
        ReadOnlySpan<byte> source, Span<TChar> destination, out int consumed, out int written, bool isFinal) =>
        Kernel<TAlphabet, TChar>.Encode(source, destination, out consumed, out written, isFinal);

    public override bool TryEncode(ReadOnlySpan<byte> source, Span<TChar> destination, out int written) =>
        Kernel<TAlphabet, TChar>.TryEncode(source, destination, out written);

    public override int Encode(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        Kernel<TAlphabet, TChar>.Encode(source, destination);

    public override TChar[] Encode(ReadOnlySpan<byte> source) =>
        Kernel<TAlphabet, TChar>.Encode(source);

    public override OperationStatus Decode(
        ReadOnlySpan<TChar> source, Span<byte> destination, out int consumed, out int written, bool isFinal) =>
        Kernel<TAlphabet, TChar>.Decode(source, destination, out consumed, out written, isFinal);

    public override bool TryDecode(ReadOnlySpan<TChar> source, Span<byte> destination, out int written) =>
        Kernel<TAlphabet, TChar>.TryDecode(source, destination, out written);

    public override int Decode(ReadOnlySpan<TChar> source, Span<byte> destination) =>
        Kernel<TAlphabet, TChar>.Decode(source, destination);

    public override byte[] Decode(ReadOnlySpan<TChar> source) =>
        Kernel<TAlphabet, TChar>.Decode(source);

    public override bool IsValid(ReadOnlySpan<TChar> source, out int decodedLength) =>
        Kernel<TAlphabet, TChar>.IsValid(source, out decodedLength);

    public override DecodeError Validate(ReadOnlySpan<TChar> source) =>
        Kernel<TAlphabet, TChar>.Validate(source);
}
