namespace Base64Gen.Tool.Reading;

/// <summary>Takes the symbols that a <see cref="Layout"/> finds, and throws <see cref="BadInputException"/> at a fault.</summary>
internal interface ISymbolSink
{
    /// <summary>Whether what comes next is plain text, in which every character counts.</summary>
    bool TakesPlainText => false;

    /// <summary>Lets the sink look at the start of the text before it takes any symbols.</summary>
    void Begin(ReadOnlySpan<byte> text, Place place)
    {
    }

    /// <summary>Takes characters that stand side by side from <paramref name="place"/> on.</summary>
    void Append(ReadOnlySpan<byte> symbols, Place place);

    /// <summary>Tells the sink of white space between two symbols of a line, which the codec skips.</summary>
    void SkipSpace(Place place)
    {
    }

    /// <summary>Throws if what was taken has a fault that no further text could mend.</summary>
    void Check();

    /// <summary>Ends the text.</summary>
    void Finish();
}
