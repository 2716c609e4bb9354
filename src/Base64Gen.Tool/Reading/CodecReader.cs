using Base64Gen.Tool.Decoding;
using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Reading;

/// <summary>Reads one text with one codec. <c>decode</c> and <c>validate</c> both use it, so that they agree.</summary>
internal sealed class CodecReader
{
    private readonly Dialect _dialect;
    private readonly PieceDecoder _pieces;
    private readonly SymbolDecoder _decoder;
    private readonly MisreadWatcher _watcher;
    private readonly Layout _layout;

    public CodecReader(NamedCodec codec, int? pemBlock, Stream output, OwnAlphabet? alphabet = null)
    {
        Codec = codec;
        _dialect = codec.CreateDialect(alphabet);
        _pieces = codec.CreateDecoder();
        _decoder = new SymbolDecoder(_pieces, output, alphabet);
        _watcher = new MisreadWatcher(_dialect, _decoder);
        _layout = new Layout(_dialect, _watcher, pemBlock);
    }

    public NamedCodec Codec { get; }

    public long DecodedLength => _decoder.Length;

    /// <summary>Whether the codec seems to have taken something else for its data.</summary>
    public bool MayHaveMisread => _watcher.Notes().Any();

    /// <inheritdoc cref="PieceDecoder.Proof"/>
    public string? Proof => _pieces.Proof;

    public bool HasTidied => _layout.HasTidied || _pieces.HasUnquoted;

    public bool HasByteOrderMark => _layout.HasByteOrderMark;

    /// <summary>What the user should know of how the text was read.</summary>
    public IEnumerable<string> Notes() => _layout.Notes().Concat(_watcher.Notes()).Append(_pieces.Note).OfType<string>();

    /// <summary>Reads one of the <see cref="TextChunks"/>.</summary>
    public void Read(ReadOnlySpan<byte> chunk)
    {
        try
        {
            _layout.Read(chunk);
        }
        catch (BadInputException) when (_watcher.MarkFault is { } fault)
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
        catch (BadInputException) when (_watcher.MarkFault is { } fault)
        {
            throw fault;
        }
        catch (BadInputException fault) when (_dialect.HasChecksum && _watcher.HasSeveralLines)
        {
            throw new BadInputException($"{fault.Message} {Wording.JoinedLines}");
        }
    }
}
