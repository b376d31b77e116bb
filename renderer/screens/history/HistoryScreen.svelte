<h1>History</h1>
