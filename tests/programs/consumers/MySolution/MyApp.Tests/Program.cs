Base64Gen.Testing.DeclarationLaws.Check(typeof(MyApp.Token).Assembly);
System.Console.WriteLine("the installed codec and id keep the laws");
