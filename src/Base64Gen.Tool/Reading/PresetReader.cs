namespace Base64Gen.Tool.Reading;

/// <summary>The reading of one text with one preset, which <c>decode</c> and <c>validate</c> share so that they agree.</summary>
internal sealed class PresetReader
{
    private readonly SymbolDecoder _decoder;
    private readonly Doubts _doubts;
    private readonly Layout _layout;

    public PresetReader(Preset preset, int? pemBlock, Stream output, OwnAlphabet? alphabet = null)
    {
        Codec codec = Codecs.Get(preset);
        var dialect = new Dialect(codec, alphabet);
        Preset = preset;
        _decoder = new SymbolDecoder(codec, output, alphabet);
        _doubts = new Doubts(dialect, _decoder);
        _layout = new Layout(dialect, _doubts, pemBlock);
    }

    public Preset Preset { get; }

    public long DecodedLength => _decoder.Length;

    public bool IsInDoubt => _doubts.Notes().Any();

    public bool HasTidied => _layout.HasTidied;

    public bool HasByteOrderMark => _layout.HasByteOrderMark;

    /// <summary>What the user should know of how the text was read.</summary>
    public IEnumerable<string> Notes() => _layout.Notes().Concat(_doubts.Notes());

    /// <summary>Reads one of the <see cref="TextChunks"/>.</summary>
    public void Read(ReadOnlySpan<byte> chunk)
    {
        try
        {
            _layout.Read(chunk);
        }
        catch (BadInputException) when (_doubts.LabelFault is { } fault)
        {
            throw fault;
        }
    }

    public void Finish()
    {
        try
        {
            _layout.Finish();
        }
        catch (BadInputException) when (_doubts.LabelFault is { } fault)
        {
            throw fault;
        }
    }
}
