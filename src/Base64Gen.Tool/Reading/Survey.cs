using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Reading;

/// <summary>Reads one text with several readers. A pipe can be read only once, so they go side by side.</summary>
internal sealed class Survey
{
    private readonly List<CodecReader> _accepting;
    private readonly Dictionary<CodecReader, BadInputException> _faults = [];

    public Survey(IEnumerable<CodecReader> readers, TextChunks text)
    {
        _accepting = [.. readers];
        foreach (ReadOnlyMemory<byte> chunk in text.Read())
        {
            _accepting.RemoveAll(reader => Fails(reader, () => reader.Read(chunk.Span)));
            if (_accepting.Count == 0)
                break;
        }

        _accepting.RemoveAll(reader => Fails(reader, reader.Finish));
    }

    private IEnumerable<CodecReader> Sound => _accepting.Where(reader => !reader.MayHaveMisread);

    private CodecReader? Proven => Sound.FirstOrDefault(reader => reader.Proof is not null);

    /// <summary>
    /// The codecs that read the whole text, with no sign of taking something else for data. If the text is proven to be in a format,
    /// the presets are left out. Ascii85 reads nearly anything, so without such proof it is listed only if it was chosen.
    /// </summary>
    public IEnumerable<NamedCodec> Fitting(NamedCodec? chosen = null)
    {
        CodecReader? proven = Proven;
        return Sound
            .Where(reader => reader.Codec == chosen || reader == proven || (proven is null && reader.Codec.Preset is not null))
            .Select(reader => reader.Codec);
    }

    /// <summary>The message for a fault: the text's real format if that is proven, or else the fault and a codec that serves.</summary>
    public string Explain(BadInputException fault) =>
        Proven is { } proven ? $"{proven.Proof} Use --codec {proven.Codec.Name}." : fault.Message + fault.Advice?.Among(Fitting());

    public BadInputException? FaultOf(CodecReader reader) => _faults.GetValueOrDefault(reader);

    private bool Fails(CodecReader reader, Action step)
    {
        try
        {
            step();
            return false;
        }
        catch (BadInputException fault)
        {
            _faults[reader] = fault;
            return true;
        }
    }
}
