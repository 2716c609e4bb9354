namespace Base64Gen.Generators.Model;

/// <summary>A generated method. A type is written as its full name, without <c>global::</c>.</summary>
/// <param name="Summary">The XML documentation.</param>
/// <param name="Returns">The return type.</param>
/// <param name="Name">The method's name.</param>
/// <param name="Parameters">Its parameters.</param>
/// <param name="Body">An expression, in which <c>Kernel&lt;A</c> is the kernel for the alphabet.</param>
internal sealed record Member(string Summary, string Returns, string Name, Parameter[] Parameters, string Body);

/// <summary>A parameter. Its type may start with <c>out</c>, or end with the <c>?</c> of a nullable reference.</summary>
internal sealed record Parameter(string Type, string Name, string? Default = null);
