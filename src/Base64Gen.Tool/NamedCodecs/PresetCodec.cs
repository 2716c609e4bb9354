using Base64Gen.Tool.Decoding;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.NamedCodecs;

internal sealed class PresetCodec(Preset preset) : NamedCodec(PresetNames.Of(preset))
{
    private const int ReadSize = 96 * 1024;

    public override Preset? Preset => preset;

    private Codec Codec => Codecs.Get(preset);

    public override Dialect CreateDialect(OwnAlphabet? alphabet) => new(Codec, alphabet);

    public override PieceDecoder CreateDecoder() => new PresetDecoder(Codec);

    public override string? Encode(Stream input, Stream output, string? prefix)
    {
        try
        {
            // Disposing pads the text. After a failure the stream is not disposed, so that partial output does not look complete.
            Stream encoder = Codec.CreateEncodingStream(output, leaveOpen: true);
            input.CopyTo(encoder, ReadSize);
            encoder.Dispose();
            return null;
        }
        catch (ArgumentOutOfRangeException) when (new Dialect(Codec).IsNumber)
        {
            throw new BadInputException("The input is too long. " + Wording.NumberLimit);
        }
    }
}
