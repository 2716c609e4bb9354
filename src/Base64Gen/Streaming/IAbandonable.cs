namespace Base64Gen.Streaming;

/// <summary>Lets one of our streams tell the stream that it was writing to that the output is incomplete.</summary>
internal interface IAbandonable
{
    /// <summary>Keeps disposing from finishing the output, unless more is written first.</summary>
    void Abandon();
}
