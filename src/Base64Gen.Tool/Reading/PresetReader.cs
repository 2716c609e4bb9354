namespace Base64Gen.Tool.Reading;

/// <summary>The reading of one text with one preset, which <c>decode</c> and <c>validate</c> share so that they agree.</summary>
internal sealed class PresetReader
{
    private readonly SymbolDecoder _decoder;

    public PresetReader(Preset preset, int? pemBlock, Stream output)
    {
        Codec codec = Codecs.Get(preset);
        Preset = preset;
        _decoder = new SymbolDecoder(codec, output, error => Wording.Of(error, preset));
        Layout = new Layout(new Dialect(codec), _decoder, pemBlock);
    }

    public Preset Preset { get; }

    public Layout Layout { get; }

    public long DecodedLength => _decoder.Length;
}
