namespace Base64Gen.Streaming;

/// <summary>Lets one of our streams tell another, to which it was writing, that it wrote only a part.</summary>
internal interface IAbandonable
{
    /// <summary>Keeps disposing from finishing the output, unless more is written first.</summary>
    void Abandon();
}
