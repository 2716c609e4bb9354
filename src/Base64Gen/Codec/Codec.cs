using System.ComponentModel;
using Base64Gen.CompilerServices;
using Base64Gen.Dispatch;

namespace Base64Gen;

/// <summary>
/// A codec as an object: a declared type's <c>Instance</c>, or one from <see cref="Codecs.Get"/>.
/// It has no state, so any thread may use it.
/// </summary>
public sealed partial class Codec
{
    private readonly CodecMethods _methods;

    internal Codec(CodecMethods methods, SpanMethods<byte> utf8, SpanMethods<char> chars)
    {
        _methods = methods;
        Utf8 = utf8;
        Chars = chars;
    }

    /// <summary>The generated constants. For Base64Gen's own packages only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IAlphabet Alphabet => _methods.Alphabet;

    internal SpanMethods<byte> Utf8 { get; }

    internal SpanMethods<char> Chars { get; }

    /// <summary>The most characters that this many bytes encode to; exact except for <see cref="Packing.Number"/>.</summary>
    public int GetMaxEncodedLength(int bytesLength) =>
        _methods.GetMaxEncodedLength(bytesLength);

    /// <summary>The most bytes that this many characters decode to.</summary>
    public int GetMaxDecodedLength(int encodedLength) =>
        _methods.GetMaxDecodedLength(encodedLength);
}
