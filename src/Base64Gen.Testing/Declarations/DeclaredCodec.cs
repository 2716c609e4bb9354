namespace Base64Gen.Testing;

/// <summary>A type that has only an <see cref="AlphabetAttribute"/>.</summary>
internal sealed class DeclaredCodec(Type type, Codec codec) : Declaration(type, codec.Alphabet)
{
    public Codec Codec => codec;

    public override void Check(LawRun run) => CodecLaws.CheckAll(codec, run);
}
