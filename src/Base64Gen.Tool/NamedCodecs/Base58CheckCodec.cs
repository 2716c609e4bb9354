using Base64Gen.Errors;

namespace Base64Gen.Tool.NamedCodecs;

internal sealed class Base58CheckCodec() : CheckedCodec(nameof(Base58Check), Cause.Base58CheckShape)
{
    protected override Codec Symbols => Codecs.Base58.Instance;

    protected override string Limit => FormatWords.Base58CheckLimit + ".";

    public override byte[] Decode(string text, out string? prefix)
    {
        prefix = null;
        return Base58Check.Decode(text);
    }

    protected override string TextOf(ReadOnlySpan<byte> data, string? prefix) => Base58Check.Encode(data);
}
