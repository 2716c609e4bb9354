using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Dispatch;

/// <summary>Binds the virtual methods to one alphabet's code.</summary>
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

    public override string EncodeText(string text, Encoding? encoding) =>
        Kernel<TAlphabet>.EncodeText(text, encoding);

    public override string DecodeText(ReadOnlySpan<char> source, Encoding? encoding) =>
        Kernel<TAlphabet>.DecodeText(source, encoding);

    public override string EncodeGuid(Guid value, bool bigEndian) =>
        Kernel<TAlphabet>.EncodeGuid(value, bigEndian);

    public override bool TryEncodeGuid(Guid value, Span<char> destination, out int written, bool bigEndian) =>
        Kernel<TAlphabet>.TryEncodeGuid(value, destination, out written, bigEndian);

    public override Guid DecodeGuid(ReadOnlySpan<char> source, bool bigEndian) =>
        Kernel<TAlphabet>.DecodeGuid(source, bigEndian);

    public override bool TryDecodeGuid(ReadOnlySpan<char> source, out Guid value, bool bigEndian) =>
        Kernel<TAlphabet>.TryDecodeGuid(source, out value, bigEndian);

    public override string EncodeUInt64(ulong value) =>
        Kernel<TAlphabet>.EncodeUInt64(value);

    public override bool TryEncodeUInt64(ulong value, Span<char> destination, out int written) =>
        Kernel<TAlphabet>.TryEncodeUInt64(value, destination, out written);

    public override ulong DecodeUInt64(ReadOnlySpan<char> source) =>
        Kernel<TAlphabet>.DecodeUInt64(source);

    public override bool TryDecodeUInt64(ReadOnlySpan<char> source, out ulong value) =>
        Kernel<TAlphabet>.TryDecodeUInt64(source, out value);
}
