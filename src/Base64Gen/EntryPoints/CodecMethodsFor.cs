using Base64Gen.CompilerServices;

namespace Base64Gen.Dispatch;

internal class CodecMethodsFor<TAlphabet> : CodecMethods
    where TAlphabet : struct, IAlphabet
{
    public override IAlphabet Alphabet { get; } = default(TAlphabet);

    public override int GetMaxEncodedLength(int bytesLength) =>
        Kernel<TAlphabet>.GetMaxEncodedLength(bytesLength);

    public override int GetMaxDecodedLength(int encodedLength) =>
        Kernel<TAlphabet>.GetMaxDecodedLength(encodedLength);

    public override string EncodeToString(ReadOnlySpan<byte> source) =>
        Kernel<TAlphabet>.EncodeToString(source);

    public override bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written) =>
        Kernel<TAlphabet>.TryEncodeInPlace(buffer, dataLength, out written);

    public override int DecodeInPlace(Span<byte> buffer) =>
        Kernel<TAlphabet>.DecodeInPlace(buffer);
}
