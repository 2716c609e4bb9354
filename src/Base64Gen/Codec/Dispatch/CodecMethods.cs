using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Dispatch;

/// <summary>The codec members that are not generic over bytes and chars, as virtual methods. <c>Kernel</c> describes each.</summary>
internal abstract class CodecMethods
{
    public abstract IAlphabet Alphabet { get; }

    public abstract int GetMaxEncodedLength(int bytesLength);

    public abstract int GetMaxDecodedLength(int encodedLength);

    public abstract string EncodeToString(ReadOnlySpan<byte> source);

    public abstract bool TryEncodeInPlace(Span<byte> buffer, int dataLength, out int written);

    public abstract int DecodeInPlace(Span<byte> buffer);

    public abstract string EncodeText(string text, Encoding? encoding);

    public abstract string DecodeText(ReadOnlySpan<char> source, Encoding? encoding);

    public abstract string EncodeGuid(Guid value, bool bigEndian);

    public abstract bool TryEncodeGuid(Guid value, Span<char> destination, out int written, bool bigEndian);

    public abstract Guid DecodeGuid(ReadOnlySpan<char> source, bool bigEndian);

    public abstract bool TryDecodeGuid(ReadOnlySpan<char> source, out Guid value, bool bigEndian);

    public abstract string EncodeUInt64(ulong value);

    public abstract bool TryEncodeUInt64(ulong value, Span<char> destination, out int written);

    public abstract ulong DecodeUInt64(ReadOnlySpan<char> source);

    public abstract bool TryDecodeUInt64(ReadOnlySpan<char> source, out ulong value);
}
