namespace Base64Gen.Tool.Reading;

/// <summary>Reads one text with several readers. A pipe can be read only once, so they go side by side.</summary>
internal sealed class Survey
{
    private readonly List<PresetReader> _accepting;
    private readonly Dictionary<PresetReader, BadInputException> _faults = [];

    public Survey(IEnumerable<PresetReader> readers, TextChunks text)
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

    /// <summary>The presets that read the whole text, with no sign of taking something else for data.</summary>
    public IEnumerable<Preset> Fitting => _accepting.Where(reader => !reader.IsInDoubt).Select(reader => reader.Preset);

    public BadInputException? FaultOf(PresetReader reader) => _faults.GetValueOrDefault(reader);

    private bool Fails(PresetReader reader, Action step)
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
